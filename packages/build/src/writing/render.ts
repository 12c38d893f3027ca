import type { Document, FormatContext, FormatEntry, OutputFile } from '@pincite/model';
import type { RenderOptions } from '../setup/options.js';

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
