/** What a document says of its bibliography. `@pincite/bibliography` acts on it. */
import type { Place } from './place.js';

export interface NamedFile {
  /** From the file of `position`, which names it. */
  path: string;
  position?: Place | undefined;
}

export interface Bibliography {
  /** BibTeX, BibLaTeX, CSL-JSON or CSL-YAML. */
  files?: NamedFile[];
  /** A CSL file, or the name of a built-in style. */
  style?: NamedFile;
  /** The keys of works to list though they are not cited. `*` stands for all. */
  nocite?: string[];
  /** Works that the document describes itself, as unchecked CSL data. */
  references?: Array<{ data: unknown; position?: Place | undefined }>;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isWork = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && 'id' in value && 'title' in value;

function keysIn(written: string): string[] {
  return written.match(/[^\s,;@[\]{}]+/g) ?? [];
}

/**
 * What one key of front matter or of a book says of the bibliography, given its value as plain
 * data. Undefined means that it is some other statement, such as `references` with a list of links.
 */
export function bibliographyField(
  key: string,
  value: unknown,
  position?: Place,
): Bibliography | undefined {
  const values: unknown[] = [value].flat().filter(Boolean);
  if (key === 'references' && values.some(isWork))
    return { references: values.map((data) => ({ data, position })) };
  if (values.length === 0 || !values.every(isText)) return undefined;
  const files = values.map((path) => ({ path: path.trim(), position }));
  if (key === 'bibliography' && files.every(({ path }) => /\.\w+$/.test(path))) return { files };
  if (key === 'csl' && files[0]) return { style: files[0] };
  return key === 'nocite' ? { nocite: values.flatMap(keysIn) } : undefined;
}

/** One bibliography that serves for all of these. The first style counts. */
export function joinBibliographies(
  parts: ReadonlyArray<Bibliography | undefined>,
): Bibliography | undefined {
  const stated = parts.filter((part) => part !== undefined);
  if (stated.length === 0) return undefined;
  const files = stated.flatMap((part) => part.files ?? []);
  const nocite = stated.flatMap((part) => part.nocite ?? []);
  const references = stated.flatMap((part) => part.references ?? []);
  const style = stated.find((part) => part.style)?.style;
  return {
    ...(files.length > 0 && { files }),
    ...(style && { style }),
    ...(nocite.length > 0 && { nocite }),
    ...(references.length > 0 && { references }),
  };
}
