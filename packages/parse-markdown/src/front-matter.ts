import {
  bibliographyField,
  joinBibliographies,
  type Metadata,
  oddSpaceIn,
  type Place,
  placeAt,
  type Reporter,
} from '@pincite/model';
import { parse as parseToml, TomlError } from 'smol-toml';
import { type Document, isMap, isNode, parseDocument } from 'yaml';
import { type Field, metadataOfFields, saysDraft } from './front-matter-keys.js';

/** A rule, and then something like `title:`, perhaps after comments. */
const OPENING = /^---[ \t]*\n(?=(?:[ \t]*(?:#.*)?\n){0,50}["']?[\p{L}_][^\n:]{0,80}:\s)/u;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/m;

const TOML_OPENING =
  /^\+\+\+[ \t]*\n(?=(?:[ \t]*(?:#.*)?\n){0,50}[ \t]*(?:\[|[^\n=]{1,80}=|\+\+\+))/;
const TOML_CLOSING = /^\+\+\+[ \t]*$/m;
/** Pandoc's title, authors and date, each after a `%` and continued by indented lines. */
const TITLE_BLOCK = /^(?:%.*(?:\n|$)(?: +\S.*\n){0,50}){1,3}/;

interface Stated {
  fields: Field[];
  bibliography?: Metadata['bibliography'];
}

export function fieldsOf(key: string, value: unknown): Field[] {
  if (Array.isArray(value)) return value.flatMap((each) => fieldsOf(key, each));
  if (value instanceof Date) return [[key, value.toISOString().replace('.000', '')]];
  if (typeof value !== 'object' || !value) return [[key, String(value ?? '')]];
  return (value instanceof Map ? [...value] : Object.entries(value)).flatMap(([inner, each]) =>
    fieldsOf(key && inner === 'name' ? key : `${key}${key && '.'}${inner}`, each),
  );
}

function statedIn(document: Document, placeOf: (offset?: number) => Place): Stated {
  const data: unknown = document.toJS({ mapAsMap: true });
  const pairs = isMap(document.contents) ? document.contents.items : [];
  const parts = pairs.map(({ key, value }) => {
    const name = String(key).toLowerCase();
    if (!/^(?:bibliography|csl|nocite|references)$/.test(name) || !isNode(value)) return undefined;
    const part = bibliographyField(name, value.toJS(document), placeOf(value.range?.[0]));
    if (part && data instanceof Map) data.delete(String(key));
    return part;
  });
  return { fields: fieldsOf('', data), bibliography: joinBibliographies(parts) };
}

function readYaml(yaml: string, report: Reporter): Stated | undefined {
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
    if (!fault) return statedIn(document, placeOf);
  } catch (error) {
    fault = { message: error instanceof Error ? error.message : String(error) };
  }
  const reason = `The front matter is not YAML, and stays as text: ${fault.message}`;
  report.warn('bad-front-matter', reason, placeOf(fault.pos?.[0]));
  return undefined;
}

function readToml(toml: string, report: Reporter): Stated | undefined {
  try {
    const { bibliography, csl, nocite, ...data } = parseToml(toml, {
      integersAsBigInt: 'asNeeded',
    });
    const parts = Object.entries({ bibliography, csl, nocite }).map(([name, value]) =>
      value === undefined ? undefined : bibliographyField(name, value, placeAt(undefined, 2)),
    );
    return { fields: fieldsOf('', data), bibliography: joinBibliographies(parts) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [cause] = error.message.replace(/^Invalid TOML document: /, '').split('\n');
    const reason = `The front matter is not TOML, and stays as text: ${cause}`;
    report.warn('bad-front-matter', reason, placeAt(undefined, error.line + 1));
    return undefined;
  }
}

export interface Parts {
  metadata: Metadata;
  /** All that the front matter states, with the keys that are no metadata. */
  fields: Field[];
  /** Front matter that could not be read. */
  unread?: string;
  body: string;
  bodyLine: number;
}

function splitTitleBlock(text: string, dialect: string): Parts {
  const block = (/^(?:pandoc|quarto)$/.test(dialect) && TITLE_BLOCK.exec(text)?.[0]) || '';
  const [, title = '', authors = '', date = ''] = block.split(/^%/m);
  const fields: Field[] = [
    ['title', title.replace(/\s+/g, ' ').trim()],
    ...authors.split(/[;\n]/).map((name): Field => ['author', name.trim()]),
    ['date', date.trim()],
  ];
  const metadata = metadataOfFields(fields, dialect);
  return { metadata, fields, body: text.slice(block.length), bodyLine: block.split('\n').length };
}

export function splitFrontMatter(text: string, report: Reporter, dialect = 'default'): Parts {
  const isToml = dialect !== 'gfm' && TOML_OPENING.test(text);
  const start = (isToml ? TOML_OPENING : OPENING).exec(text)?.[0].length;
  const closing = start && (isToml ? TOML_CLOSING : CLOSING).exec(text.slice(start));
  if (!closing) {
    const parts = splitTitleBlock(text, dialect);
    // Front matter that is never closed is text, but its author still meant a draft.
    if (start && dialect !== 'gfm' && saysDraft(text.split('\n\n', 1).join()))
      parts.metadata.draft = true;
    return parts;
  }
  const written = text.slice(start, start + closing.index);
  const body = text.slice(start + closing.index + closing[0].length + 1);
  const bodyLine = written.split('\n').length + 2;
  const stated = (isToml ? readToml : readYaml)(written, report);
  if (!stated) {
    const metadata = dialect !== 'gfm' && saysDraft(written) ? { draft: true } : {};
    return { metadata, fields: [], unread: written.trimEnd(), body, bodyLine };
  }
  const { fields, bibliography } = stated;
  const metadata = { ...metadataOfFields(fields, dialect), ...(bibliography && { bibliography }) };
  return { metadata, fields, body, bodyLine };
}
