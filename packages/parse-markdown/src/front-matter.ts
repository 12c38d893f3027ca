import {
  bibliographyField,
  joinBibliographies,
  type Metadata,
  metadataFrom,
  oddSpaceIn,
  type Place,
  placeAt,
  type Reporter,
} from '@pincite/model';
import { type Document, isMap, isNode, parseDocument } from 'yaml';

/** A rule, and then something like `title:`, perhaps after comments. */
const OPENING = /^---[ \t]*\n(?=(?:[ \t]*(?:#.*)?\n){0,50}["']?[\p{L}_][^\n:]{0,80}:\s)/u;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/m;

type Field = [key: string, value: string];

function fieldsOf(key: string, value: unknown): Field[] {
  if (Array.isArray(value)) return value.flatMap((each) => fieldsOf(key, each));
  if (!(value instanceof Map)) return [[key, String(value ?? '')]];
  return [...value].flatMap(([inner, each]) =>
    fieldsOf(key && inner === 'name' ? key : `${key}${key && '.'}${inner}`, each),
  );
}

function metadataOf(document: Document, placeOf: (offset?: number) => Place): Metadata {
  const data: unknown = document.toJS({ mapAsMap: true });
  const pairs = isMap(document.contents) ? document.contents.items : [];
  const parts = pairs.map(({ key, value }) => {
    const name = String(key).toLowerCase();
    if (!/^(?:bibliography|csl|nocite|references)$/.test(name) || !isNode(value)) return undefined;
    const part = bibliographyField(name, value.toJS(document), placeOf(value.range?.[0]));
    if (part && data instanceof Map) data.delete(String(key));
    return part;
  });
  const bibliography = joinBibliographies(parts);
  return { ...metadataFrom(fieldsOf('', data)), ...(bibliography && { bibliography }) };
}

function readYaml(yaml: string, report: Reporter): Metadata | undefined {
  let fault: { message: string; pos?: number[] } | undefined;
  const placeOf = (offset = 0) => placeAt(undefined, yaml.slice(0, offset).split('\n').length + 1);
  try {
    // Everything is text, so that `version: 1.10` and `lang: no` mean what they say.
    const document = parseDocument(yaml, {
      schema: 'failsafe',
      uniqueKeys: false,
      prettyErrors: false,
    });
    const space = oddSpaceIn(yaml);
    fault = document.errors[0] && (space ?? document.errors[0]);
    if (space && !fault) report.warn('odd-space', space.message, placeOf(space.pos[0]));
    if (!fault) return metadataOf(document, placeOf);
  } catch (error) {
    fault = { message: error instanceof Error ? error.message : String(error) };
  }
  const reason = `The front matter is not YAML, and stays as text: ${fault.message}`;
  report.warn('bad-front-matter', reason, placeOf(fault.pos?.[0]));
  return undefined;
}

export interface Parts {
  metadata: Metadata;
  /** Front matter that could not be read. */
  unread?: string;
  body: string;
  bodyLine: number;
}

export function splitFrontMatter(text: string, report: Reporter): Parts {
  const start = OPENING.exec(text)?.[0].length;
  const closing = start && CLOSING.exec(text.slice(start));
  if (!closing) return { metadata: {}, body: text, bodyLine: 1 };
  const yaml = text.slice(start, start + closing.index);
  const body = text.slice(start + closing.index + closing[0].length + 1);
  const bodyLine = yaml.split('\n').length + 2;
  const metadata = readYaml(yaml, report);
  return metadata
    ? { metadata, body, bodyLine }
    : { metadata: {}, unread: yaml.trimEnd(), body, bodyLine };
}
