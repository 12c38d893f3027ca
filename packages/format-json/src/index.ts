import {
  assetFiles,
  assetPath,
  type Document,
  type FormatContext,
  type FormatPlugin,
  formatPlugin,
  type Metadata,
  type OutputFile,
} from '@pincite/model';

const VERSION = 1;

/** The source's files do not travel with the JSON, and a formula's MathML follows from its TeX. */
const LEFT_OUT = new Set(['position', 'file', 'data', 'mathml']);

/** Plain data with its keys in one order, whichever parser or pass set them first. */
function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(canonical);
  if (typeof value !== 'object' || value === null) return value;
  const keys = Object.keys(value).filter(
    (key) => key !== 'type' && key !== 'children' && !LEFT_OUT.has(key),
  );
  const copy: Record<string, unknown> = {};
  for (const key of ['type', ...keys.sort(), 'children']) {
    if (key in value) copy[key] = canonical(Reflect.get(value, key));
  }
  return copy;
}

/** The id stands at the top of the file instead, and the cover is named where it is written. */
function metadataOf({ metadata: { id: _, ...metadata }, cover }: Document): Metadata {
  const { presentation } = metadata;
  if (!cover || !presentation?.cover) return metadata;
  return {
    ...metadata,
    presentation: { ...presentation, cover: { ...presentation.cover, url: assetPath(cover.name) } },
  };
}

export function toJson(document: Document, context: FormatContext): OutputFile[] {
  const { id, language, title } = document;
  const tree = canonical({ ...document.tree, metadata: metadataOf(document) });
  const content = `${JSON.stringify({ format: 'pincite', version: VERSION, id, language, title, tree })}\n`;
  return [{ path: `${context.name}.json`, content }, ...assetFiles(document)];
}

/** The unified plugin. */
export const jsonStringify: FormatPlugin = formatPlugin(toJson);
