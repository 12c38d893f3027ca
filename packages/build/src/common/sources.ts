import { basename, dirname, resolve } from 'node:path';
import { languageCode, type Metadata } from '@pincite/model';
import { isWithin, pathFrom } from '@pincite/source';
import { archiveFiling } from './amusewiki.js';

/** A document to build, as far as its path tells. */
export interface Source {
  /** Absolute. */
  file: string;
  /** From the folder that was named, with forward slashes. */
  path: string;
  /** The folder that it may read from. */
  root: string;
  id: string;
  language: string | undefined;
  /** The folder that was named, if it was found in one. */
  named?: string;
  /** The name of its parser, if the project says. */
  markup?: string;
  /** Overrides what it states. */
  metadata?: Metadata;
  /** The gettext file that translates it into `language`, from the folder of `file`. */
  po?: string;
  /** For such a translation, the language that the path of its original gives. */
  originalLanguage?: string;
  /** Its content, if that does not come from `file`. */
  bytes?: Uint8Array;
  /** In place of those of the build, for a source that came from elsewhere. */
  encoding?: string;
  defaults?: Metadata;
  /** What to say when it names a file that is not there. */
  whyMissing?: string;
  /** Why it could not be unpacked or fetched. */
  failure?: { ruleId: string; message: string };
}

/** A folder's name gives a language only as codes are usually written: `en`, `pt_BR`. */
export function folderLanguage(name: string): string | undefined {
  return /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/.test(name) ? languageCode(name) : undefined;
}

function identify(file: string, path: string, named?: string): Pick<Source, 'id' | 'language'> {
  const folders = path.normalize('NFC').split('/');
  const name = (folders.pop() ?? '').replace(/\.gz$/i, '').replace(/(?<=.)\.[^.-]*$/, '');
  const [, stem = name, suffix = ''] = /^(.+)~([\w-]+)$/.exec(name) ?? [];
  const bySuffix = languageCode(suffix);
  // Amusewiki's filing folders, such as `c/cs/`, only look like languages.
  const isFiled = archiveFiling(file) !== undefined;
  const at = (isFiled ? folders.slice(0, -1) : folders).findLastIndex(folderLanguage);
  const byFolder = folderLanguage(folders[at] ?? (isFiled ? '' : basename(named ?? dirname(file))));
  const id = [...folders.filter((_, index) => index !== at), bySuffix ? stem : name].join('/');
  return { id, language: bySuffix ?? byFolder };
}

/** Describes a file, which was found in `namedFolder` or else named alone. */
export function sourceAt(location: string, cwd: string, namedFolder?: string): Source {
  const file = resolve(cwd, location);
  const folder = dirname(file);
  const path = pathFrom(namedFolder ?? folder, file);
  const ownRoot = folderLanguage(basename(folder)) ? dirname(folder) : folder;
  const root = isWithin(cwd, file) ? cwd : (namedFolder ?? ownRoot);
  return { file, path, root, named: namedFolder, ...identify(file, path, namedFolder) };
}
