import type {
  Document,
  FormatContext,
  FormatEntry,
  FormatOptions,
  OutputFile,
} from '@pincite/model';

export interface RenderOptions extends Pick<FormatContext, 'baseUrl' | 'allowRaw' | 'sourceDate'> {
  /** For every format. */
  commonOptions?: FormatOptions;
  /** By the name of the format. */
  formatOptions?: Readonly<Record<string, FormatOptions>>;
}

/** Runs one format over a document. */
export async function render(
  document: Document,
  format: FormatEntry,
  place: Pick<FormatContext, 'name' | 'siteRoot' | 'site' | 'report' | 'originals' | 'shared'>,
  { commonOptions, formatOptions, baseUrl, allowRaw, sourceDate }: RenderOptions,
): Promise<OutputFile[]> {
  const options = { ...commonOptions, ...formatOptions?.[format.name] };
  return (await format.load())(document, { ...place, options, baseUrl, allowRaw, sourceDate });
}
