import { basename, dirname, posix } from 'node:path';
import { recordOf } from '@pincite/db';
import { type Document, Fault, type FormatContext, type FormatEntry } from '@pincite/model';
import type { Diagnostic } from './common/diagnostics.js';
import type { Source } from './common/sources.js';
import { writeOutputs } from './common/write.js';
import { type ReadOptions, readDocument } from './reading/read.js';
import { Addresses, layoutOf } from './setup/layout.js';
import type { RenderOptions } from './setup/options.js';
import { BuildSetup } from './setup/setup.js';
import { render } from './writing/render.js';

export interface ConvertOptions extends ReadOptions, RenderOptions {
  format: string;
  /** An absolute path. Without one, the main file is returned and nothing is written. */
  output?: string;
  /** The documents that a pod is to hold. Defaults to the one that is converted. */
  sources?: readonly Source[];
  /** The project's folder, whose configuration a pod holds. Defaults to the working folder. */
  cwd?: string;
}

export interface Conversion {
  content: string | Uint8Array | undefined;
  diagnostics: Diagnostic[];
}

/** Alone, a document has no collection for its relative links to lead into. */
const NO_LIBRARY = { find: () => undefined };

async function toDatabase(
  document: Document,
  source: Source,
  output: string,
  { toolchain }: ConvertOptions,
): Promise<undefined> {
  const addresses = new Addresses(layoutOf(), [], toolchain.formats);
  const store = await toolchain.openStore(output, { create: true });
  try {
    await store.put(
      recordOf(document, {
        source: source.path,
        urlOf: addresses.passageUrls(document),
      }),
    );
  } finally {
    await store.close();
  }
}

function originalsOf(source: Source, options: ConvertOptions): FormatContext['originals'] {
  return async (extent) => {
    const { gather } = await import('./writing/originals.js');
    const withProject = extent === 'pod';
    const sources = (withProject && options.sources) || [source];
    const output = options.output ?? source.file;
    const setup = new BuildSetup({ ...options, sources, output, formats: [] });
    return gather({ setup, sources, withProject });
  };
}

async function toFile(
  document: Document,
  format: FormatEntry,
  context: Pick<FormatContext, 'report' | 'originals'>,
  options: ConvertOptions,
): Promise<Conversion['content']> {
  const { output } = options;
  const isFolder = format.suffix.startsWith('/');
  const fileName = output ? basename(output) : posix.basename(document.id);
  const name = output && !isFolder ? fileName.replace(/(?<=.)\.[^.]*$/, '') : fileName;
  const [main, ...others] = await render(document, format, { name, ...context }, options);
  if (!output || !main) return main?.content;
  writeOutputs(dirname(output), [isFolder ? main : { ...main, path: fileName }, ...others]);
  return undefined;
}

/** Writes one document in one format. Its images, if it needs them, go beside the output. */
export async function convert(source: Source, options: ConvertOptions): Promise<Conversion> {
  const { toolchain, output } = options;
  const format =
    options.format === toolchain.databaseFormat?.name
      ? undefined
      : toolchain.format(options.format);
  if (!output && (!format || format.suffix.startsWith('/'))) {
    throw new Fault(
      'usage',
      `${options.format} cannot go to standard output; name a place with --output`,
    );
  }
  const { document, diagnostics, texts } = await readDocument(source, {
    library: NO_LIBRARY,
    ...options,
  });
  let content: Conversion['content'];
  try {
    if (document && !diagnostics.hasErrors) {
      content = format
        ? await toFile(
            document,
            format,
            { report: diagnostics.report, originals: originalsOf(source, options) },
            options,
          )
        : await toDatabase(document, source, output ?? '', options);
    }
  } catch (error) {
    diagnostics.caught(error, 'format-failed', `Cannot write ${options.format}`);
  }
  return { content, diagnostics: diagnostics.list(texts) };
}
