/** The parts of `@make` that are for formats. */
import type { Presentation, Reporter } from '@pincite/model';
import { linksIn } from '../inline/plain.js';
import { imageOf } from '../inline/targets.js';
import { type Fields, writtenValue } from './keys.js';

/** Reads `name=value; name=value`. */
function settingsIn(value: string): Map<string, string> {
  const [, ...parts] = `;${value}`.split(/;\s{0,40}([a-z_]+) ?=/i);
  const names = parts.filter((_, index) => index % 2 === 0);
  return new Map(
    names.map((name, index) => [
      name.toLowerCase(),
      (parts[2 * index + 1] ?? '').trim().replace(/;$/, ''),
    ]),
  );
}

/** A level as headers name it: a depth, or a part. Older markup counts 1 to 6 for A to 3. */
function levelOf(written: string, isOld: boolean): number | 'part' | undefined {
  const name = /[A-D1-6]/i.exec(written)?.[0];
  if (!name) return undefined;
  const depth = Number(name) - (isOld ? 3 : 0);
  return depth >= 1 ? depth : 'part';
}

function breaksOf(settings: Map<string, string>, isOld: boolean): Presentation['breaks'] {
  const named = (setting: string, kind: 'page' | 'column'): Array<[string, 'page' | 'column']> =>
    (settings.get(setting)?.split(',') ?? []).flatMap((written) => {
      const level = levelOf(written, isOld);
      return level ? [[String(level), kind]] : [];
    });
  const breaks = [...named('break', 'column'), ...named('new', 'page')];
  return breaks.length > 0 ? Object.fromEntries(breaks) : undefined;
}

function manpageOf(value: string): Presentation['manpage'] {
  const settings = settingsIn(value);
  if (settings.size === 0) return undefined;
  const synopsis = settings.get('synopsis')?.split(/ \. /);
  return { name: settings.get('name'), section: settings.get('section'), synopsis };
}

function coverOf(value: string): Presentation['cover'] {
  const image = imageOf(/\{([^}]*)\}/.exec(value)?.[1] ?? value, 'image');
  return image && { url: image.url, alt: image.alt ?? '' };
}

/** A page has no place for the image, so the link is labelled with its address. */
function homeImageLink(value: string): Presentation['homeLinks'] {
  const url = /\}(https?:\/\/\S+)/.exec(value)?.[1];
  return url ? [{ label: url.replace(/^https?:\/\/|\/$/g, ''), url }] : undefined;
}

export function presentationOf(fields: Fields, isOld: boolean, report: Reporter): Presentation {
  const value = (name: string): string => writtenValue(fields.get(`make.${name}`));
  const links = (name: string): Presentation['homeLinks'] => {
    const lines = fields.get(`make.${name}`);
    return lines && linksIn(lines, report);
  };
  const settings = settingsIn(`${value('levels')};${value('breaks')}`);
  const presentation: Presentation = {
    numberHeadingsFrom: levelOf(value('num_top') || (settings.get('num_top') ?? ''), isOld),
    breaks: breaksOf(settings, isOld),
    homeLinks: links('home_button_text') ?? homeImageLink(value('home_button_image')),
    footerLinks: links('footer'),
    cover: coverOf(value('cover_image')),
    paper: /\w+/.exec(value('papersize').toLowerCase().replace('us_', ''))?.[0],
    manpage: manpageOf(value('manpage')),
  };
  return Object.fromEntries(Object.entries(presentation).filter(([, each]) => each !== undefined));
}
