/** One Markdown file with front matter, as a rule. */
import { posix } from 'node:path';
import {
  didYouMean,
  oneLine,
  type Place,
  placeAt,
  type Reporter,
  type SourceText,
} from '@pincite/model';
import { isKnownBrand } from './config.js';
import { fieldsOf } from './fields.js';
import { type Fields, severityOf } from './severity.js';
import {
  type Config,
  DEFAULT_DOMAIN,
  GLOBAL,
  type Rule,
  type RuleProvenance,
  SHARED,
} from './types.js';
import { choices, isMapping, readYaml, type Value } from './value.js';

export const KEYS =
  'id title domain severity enforcement brand system tags requires provenance'.split(' ');

function domainOf(value: Value, { domains }: Config): string {
  const domain = value.text() ?? DEFAULT_DOMAIN;
  if (domain !== DEFAULT_DOMAIN && !domains.has(domain)) {
    const hint = choices(domain, new Set([...domains.keys(), DEFAULT_DOMAIN]));
    value.warn('unknown-domain', `The configuration has no domain "${domain}".${hint}`);
  }
  return domain;
}

function provenanceOf(value: Value): RuleProvenance {
  if (typeof value.data === 'string') return { origin: value.data };
  const stated = value.entries().filter(([key]) => key !== 'overrides' && key !== 'replaces');
  const origin = value.get('origin').text() ?? 'authored';
  return { ...Object.fromEntries(stated.map(([key, { data }]) => [key, data])), origin };
}

/** Other keys are the project's own, unless one looks like a slip for a key that is missing. */
function attributesOf(fields: Fields): Record<string, unknown> {
  const missing = KEYS.filter((key) => key.length > 4 && fields.get(key).data === undefined);
  const others = fields.entries().filter(([key]) => !KEYS.includes(key));
  for (const [key, value] of others) {
    const hint = didYouMean(key, missing);
    if (hint) value.warn('unknown-key', `The key "${key}" has no effect.${hint}`);
  }
  return Object.fromEntries(others.map(([key, { data }]) => [key, data]));
}

interface Parts {
  yaml: string;
  body: string;
  bodyLine: number;
}

function split(text: string): Parts | undefined {
  const lines = text.split('\n');
  const hasFrontMatter = lines[0]?.trimEnd() === '---';
  const end = hasFrontMatter
    ? lines.findIndex((line, index) => index > 0 && /^(?:---|\.\.\.)$/.test(line.trimEnd()))
    : -1;
  if (hasFrontMatter && end < 0) return undefined;
  const first = lines.findIndex((line, index) => index > end && line.trim() !== '');
  const body = first < 0 ? '' : lines.slice(first).join('\n').trimEnd();
  return { yaml: lines.slice(1, Math.max(1, end)).join('\n'), body, bodyLine: first + 1 };
}

export interface ReadUnit {
  rule: Rule;
  /** Of its id. */
  place: Place | undefined;
}

/** The name of a file as an id: `Wait_A_Day` gives `wait-a-day`. */
export function idFrom(path: string): string {
  const { name } = posix.parse(path);
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('-') ?? name;
}

function brandOf(value: Value, { brands }: Config): string {
  if (value.data === SHARED && !brands.has(SHARED)) return GLOBAL;
  isKnownBrand(value, brands);
  return value.text() ?? GLOBAL;
}

/** What the keys of a unit leave unsaid. */
export interface Content extends Pick<Rule, 'body' | 'bodyLine' | 'sourcePath'> {
  /** For a unit that states no id. Without it, the name of the file gives one. */
  id?: string;
}

export function unitFrom(fields: Fields, content: Content, config: Config): ReadUnit {
  const { name } = posix.parse(content.sourcePath);
  const statedId = fields.get('id').text();
  const given = statedId ?? content.id;
  const id = given ?? idFrom(content.sourcePath);
  const references = fields
    .get('requires')
    .items()
    .flatMap((item) => {
      const target = item.text();
      return target ? [{ relation: 'requires', target, place: item.place }] : [];
    });
  const typed = fields.get('attributes').data && fields.get('attributes').typed;
  const brand = brandOf(fields.get('brand'), config);
  const rule: Rule = {
    id,
    ...(given === undefined && id !== name && { alias: name }),
    title: oneLine(fields.get('title').text() ?? given ?? name),
    body: content.body,
    domain: domainOf(fields.get('domain'), config),
    system: fields.get('system').text() ?? null,
    brand,
    tags: [...new Set(fields.get('tags').texts())],
    severity: severityOf(fields, config) ?? 'info',
    provenance: provenanceOf(fields.get('provenance')),
    sourcePath: content.sourcePath,
    references,
    attributes: attributesOf(fields),
    ...(isMapping(typed) && { typedAttributes: typed }),
    bodyLine: content.bodyLine,
  };
  return { rule, place: statedId ? fields.get('id').place : placeAt(content.sourcePath, 1) };
}

/** Undefined, after an error, if the front matter cannot be read. */
export function readUnit(
  { path, text }: SourceText,
  config: Config,
  report: Reporter,
): ReadUnit | undefined {
  const parts = split(text);
  if (!parts) report.error('bad-yaml', 'No "---" ends the front matter', placeAt(path, 1));
  const front = parts && readYaml(parts.yaml, placeAt(path, parts.yaml ? 2 : 1), report);
  if (!front) return undefined;
  const content = { body: parts.body, bodyLine: parts.bodyLine, sourcePath: path };
  return unitFrom(fieldsOf(front, config), content, config);
}
