/** The templates of the plugin `macros`, and the tags of `include-markdown`. */
import { includedLines, rootOf, withoutFrontMatter } from '../../includes.js';
import { pathFrom } from '../../paths.js';
import { type Line, readingOf } from '../../reading.js';
import { tags, wordsIn } from '../../tags.js';
import { templates, templateTagAt } from '../../templates.js';
import type { Extension } from '../../tokens.js';
import { hasExtension, hasPlugin } from './settings.js';

const argumentOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=(?:"([^"]+)"|'([^']+)')`).exec(tag)?.slice(1).join('');

/** The lines after the one that has `start`, up to the one that has `end`. */
function between(lines: Line[], start?: string, end?: string): Line[] {
  const rest = lines.slice(lines.findIndex(({ text }) => start && text.includes(start)) + 1);
  const last = rest.findIndex(({ text }) => end && text.includes(end));
  return last < 0 ? rest : rest.slice(0, last);
}

const expansion = templates({
  isOn: (reading) => ['macros', 'markdownextradata'].some((name) => hasPlugin(reading, name)),
  isExpression: (written) => /^[a-z_]/i.test(written),
  include(tag, line, reading) {
    const [, name, path] = /^(include(?:-markdown)?)\s+["']([^"']+)["']/.exec(tag) ?? [];
    if (!path || !['macros', 'include-markdown'].some((each) => hasExtension(reading, each)))
      return undefined;
    const beside = pathFrom(line.source.path, '.');
    const folders = path.startsWith('.')
      ? [beside, rootOf(reading)]
      : [rootOf(reading), beside, ''];
    const lines = withoutFrontMatter(includedLines(reading, line, { path, folders }) ?? []);
    const hasOwnLinks = name !== 'include' && !tag.includes('rewrite-relative-urls=false');
    const part = between(lines, argumentOf(tag, 'start'), argumentOf(tag, 'end'));
    return part.map((each) => ({ ...each, hasOwnLinks }));
  },
});

const otherTags = tags({
  kind: 'template tag',
  opening: '{%',
  isOn: (state) => hasExtension(readingOf(state), 'macros'),
  read(text, at) {
    const tag = templateTagAt(text, at);
    return tag && { text: wordsIn(tag.words), ...tag };
  },
});

export const macros: Extension = (engine) => {
  expansion(engine);
  otherTags(engine);
};
