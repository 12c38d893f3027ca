/** This module reads a YAML file as one unit, or as one for each of its `entries`. */
import { placeAt, type Reporter, type SourceText } from '@pincite/model';
import { fieldsOf } from './fields.js';
import { escaped } from './formats/markdown-text.js';
import { idFrom, KEYS, type ReadUnit, unitFrom } from './read-unit.js';
import type { Config } from './types.js';
import { isMapping, readYaml, type Value } from './value.js';

const NOT_CONTENT = new Set([...KEYS, 'body', 'kind', 'weight', 'attributes', 'entries']);

function asText(data: unknown): string {
  if (Array.isArray(data)) return data.map(asText).join(', ');
  if (!isMapping(data)) return String(data ?? '').trim();
  const pairs = Object.entries(data).map(([key, each]) => `${key}: ${asText(each)}`);
  return pairs.join('; ');
}

/** A unit without a `body` says what it has to say in keys of its own, such as `definition`. */
function bodyFrom(own: Value, { fieldMappings = new Map() }: Config): string {
  const mapped = [...fieldMappings.values()].map(({ from }) => from);
  return own
    .entries()
    .filter(([key]) => !NOT_CONTENT.has(key) && !mapped.includes(key))
    .map(([key, { data }]) => `**${escaped(key)}:** ${asText(data)}`)
    .join('\n\n');
}

function readEntry(
  own: Value,
  where: { sourcePath: string; id?: string },
  config: Config,
  file?: Value,
): ReadUnit {
  const fields = fieldsOf(own, config, file);
  const stated = fields.get('body');
  const body = stated.text() ?? bodyFrom(own, config);
  // A block scalar begins below its key.
  const bodyLine = (stated.place?.start.line ?? 1) + Number(String(stated.data).includes('\n'));
  const { rule, place } = unitFrom(fields, { ...where, body, bodyLine }, config);
  const { body: _, ...attributes } = rule.attributes ?? {};
  const others = fields.entries().filter(([key]) => !NOT_CONTENT.has(key));
  const inherited = file?.get('attributes').typed;
  const typedAttributes = {
    ...(isMapping(inherited) && inherited),
    ...Object.fromEntries(others.map(([key, { typed }]) => [key, typed])),
    ...rule.typedAttributes,
  };
  return { rule: { ...rule, attributes, typedAttributes }, place: file ? own.place : place };
}

export function readYamlUnits(
  { path, text }: SourceText,
  config: Config,
  report: Reporter,
): ReadUnit[] {
  const file = readYaml(text, placeAt(path, 1), report);
  if (!file) return [];
  const entries = file.get('entries');
  if (entries.data !== undefined) {
    return entries
      .items()
      .map((entry, index) =>
        readEntry(entry, { sourcePath: path, id: `${idFrom(path)}--${index}` }, config, file),
      );
  }
  const fields = isMapping(file.data) && fieldsOf(file, config);
  if (fields && ['id', 'title', 'body'].some((key) => fields.get(key).data !== undefined))
    return [readEntry(file, { sourcePath: path }, config)];
  const reason = 'This file has no "entries", "id", "title" or "body", and is left out';
  file.warn('unknown-markup', reason);
  return [];
}
