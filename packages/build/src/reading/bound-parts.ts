/** What a document needs that binds others into one work, as a book does. */
import { basename, dirname, resolve } from 'node:path';
import { Fault, type ParseContext, type Parser, SILENT } from '@pincite/model';
import { Reader } from '@pincite/source';
import type { Source } from '../common/sources.js';
import { extensionOf, type Toolchain } from '../common/toolchain.js';

/** Loads every parser, since a parser cannot wait for another. */
export async function parserFinder(
  toolchain: Toolchain,
  optionsByName: Readonly<Record<string, ParseContext['options']>> = {},
): Promise<ParseContext['parserFor']> {
  const loaded = new Map(
    await Promise.all(toolchain.parsers.map(async (entry) => [entry, await entry.load()] as const)),
  );
  return ({ path, text }, markup, defaults) => {
    const entry = markup ? toolchain.parser(markup) : toolchain.parserFor(path, text);
    const parse = loaded.get(entry) as Parser;
    const options = { ...defaults, ...optionsByName[entry.name] };
    return (source, context) => parse(source, { ...context, options });
  };
}

function companionsOf(file: string, { parsers }: Toolchain): string[] {
  return parsers
    .filter(({ extensions, possibleExtensions = [] }) =>
      [...extensions, ...possibleExtensions].includes(extensionOf(file)),
    )
    .flatMap((entry) => entry.companionsOf?.(basename(file)) ?? [])
    .map((name) => resolve(dirname(file), name));
}

/** The absolute paths of the files that a source binds, and that are not to be published alone. */
export async function partsOf({ file, markup }: Source, toolchain: Toolchain): Promise<string[]> {
  const entry = toolchain.parsers.findLast(
    ({ name, extensions, possibleExtensions = [], partsOf }) =>
      markup
        ? name === markup
        : [...extensions, ...(partsOf ? possibleExtensions : [])].includes(extensionOf(file)),
  );
  if (!entry?.partsOf) return companionsOf(file, toolchain);
  try {
    const { text } = new Reader({ file, report: SILENT }).main();
    const parts = (await entry.partsOf(text)).map((part) => resolve(dirname(file), part));
    return parts.filter((part) => part !== file);
  } catch (error) {
    // The build of the source itself says what is wrong with it.
    if (error instanceof Fault) return [];
    throw error;
  }
}
