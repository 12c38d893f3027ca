/** A translation that is built from its original and a gettext file. */
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  type CompileOptions,
  Fault,
  languageCode,
  languageTag,
  type SourceText,
} from '@pincite/model';
import { decoderFor, pathFrom, Reader, type ReaderOptions, startOf } from '@pincite/source';
import { type Source, sourceAt } from '../common/sources.js';

/** The file that tells a source from all others: for a translation, its `.po`. */
export function ownFile({ file, po }: Source): string {
  return po === undefined ? file : resolve(dirname(file), po);
}

/** The language that a name like `book~de.po` gives. */
export function poLanguage(file: string): string | undefined {
  return languageCode(/.~([\w-]+)\.po$/i.exec(basename(file))?.[1] ?? '');
}

/** The documents that `book~de.po` could translate, such as `book.sst` or `book~en.sst`. */
export function originalsOf(po: string, isDocument: (file: string) => boolean): string[] {
  const folder = dirname(po);
  const { id } = sourceAt(po, folder);
  const stem = basename(po).replace(/~[^~]*$/, '');
  const all = readdirSync(folder, { withFileTypes: true })
    .filter(
      (entry) => entry.isFile() && entry.name.startsWith(stem) && !/\.pot?$/i.test(entry.name),
    )
    .map(({ name }) => join(folder, name))
    .filter((file) => sourceAt(file, folder).id === id && isDocument(file));
  const plain = all.filter((file) => basename(file)[stem.length] !== '~');
  return (plain.length > 0 ? plain : all).sort();
}

function statedLanguage(po: string): string | undefined {
  const stated = /(?:"|\\n)Language: *([\w-]+)/.exec(startOf(po))?.[1];
  return (stated && languageTag(stated)) || languageCode(basename(po).replace(/\.po$/i, ''));
}

/** The source of the translation of `original` by the file `po`. */
export function translationOf(original: Source, po: string): Source {
  if (!statSync(po, { throwIfNoEntry: false })?.isFile()) {
    throw new Fault('usage', `There is no file "${basename(po)}" in ${dirname(po)}`);
  }
  const language = poLanguage(po) ?? statedLanguage(po);
  if (!language) {
    const remedy = 'fill in its "Language:" header, or name it like book~de.po';
    throw new Fault('usage', `"${basename(po)}" does not say its language; ${remedy}`);
  }
  return {
    ...original,
    path: original.path.replace(/[^/]*$/, () => basename(po)),
    po: pathFrom(dirname(original.file), po),
    language,
    originalLanguage: original.language,
  };
}

function readEscapes(bytes: Uint8Array, charset: string): string | undefined {
  const read = decoderFor(charset)?.decode(bytes);
  return read?.isValid ? read.text : undefined;
}

/** Reads a source's `.po`, which was named or found as the source was, and so needs no root. */
export async function translatorOf(
  source: Source,
  options: Omit<ReaderOptions, 'file'>,
  texts: SourceText[],
): Promise<CompileOptions['translate']> {
  const { po: path, language } = source;
  if (path === undefined) return undefined;
  const { translate } = await import('@pincite/cite/po');
  const po = { path, text: new Reader({ ...options, file: ownFile(source) }).main().text };
  texts.push(po);
  return (tree) => {
    translate(tree, po, options.report, readEscapes);
    tree.metadata = { ...tree.metadata, language };
  };
}
