/** Reads `sisurc.yml`. As in SiSU, the nearest file is the only one that counts. */
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Fault, languageCode, oddSpaceIn, safeAddress } from '@pincite/model';
import { decode } from '@pincite/source';
import { parse } from 'yaml';
import { type Choices, paperNamed, type Structure } from './request.js';

export interface Settings {
  file: string | undefined;
  /** The folder of the site. */
  output: string;
  /** Where that folder is published, ending in a slash. */
  baseUrl: string | undefined;
  /** Of documents whose path names none. */
  language: string;
  papers: string[];
  choices: Choices;
  /** The formats whose citation numbers are turned off. */
  unnumbered: string[];
  acts: string[];
  mayZap: boolean;
  hasSearchForm: boolean;
  sqlite: string;
  postgres: Record<'host' | 'port' | 'user' | 'password', string | undefined>;
  /** Where the site is uploaded to. */
  remotes: string[];
}

const ACT_3 = '--manifest --text --html --epub --pdf --concordance --qrcode';
const ACT_4 = `${ACT_3} --digest --odf --docbook`;
const XML = '--xhtml --xml-sax --xml-dom';
const ACTS = [
  `${ACT_4} ${XML} --sqlite --verbose`,
  '--manifest --text --html',
  '--manifest --text --html --epub --pdf',
  ACT_3,
  ACT_4,
  `${ACT_4} --sqlite`,
  `${ACT_4} --sqlite ${XML}`,
  `${ACT_4} --sqlite ${XML} --source --sisupod`,
  `${ACT_4} ${XML} --pg --update`,
  `${ACT_4} ${XML} --pg --update --source --sisupod`,
];
const OLDER_ACT_NAMES = ['default', 'i', 'ii', 'iii', 'iv', 'v'];

export const userFolder = (): string => join(homedir(), '.sisu');

/** The folders that may hold settings, styles and home pages, the nearest first. */
export function supportFolders(base: string): string[] {
  return [join(base, '_sisu'), join(base, '.sisu'), userFolder()];
}

function valueAt(tree: unknown, path: string): unknown {
  const step = (node: unknown, key: string): unknown =>
    node instanceof Map ? node.get(key) : undefined;
  return path.split('.').reduce(step, tree) ?? undefined;
}

function textAt(tree: unknown, path: string): string | undefined {
  const value = valueAt(tree, path);
  return value === undefined || typeof value === 'object' ? undefined : String(value);
}

function treeOf(file: string): unknown {
  try {
    const { text } = decode(readFileSync(file));
    const space = oddSpaceIn(text);
    if (space) {
      throw new Error(
        `${space.message}, at line ${text.slice(0, space.pos[0]).split('\n').length}`,
      );
    }
    return parse(text, {
      mapAsMap: true,
      uniqueKeys: false,
      version: '1.1',
      logLevel: 'error',
    });
  } catch (error) {
    throw new Fault('usage', `${file}: ${(error as Error).message.replace(/:?\n.*/s, '')}`);
  }
}

function defaultRoot(): string {
  try {
    accessSync('/var/www', constants.W_OK);
    return '/var/www';
  } catch {
    return join(homedir(), 'sisu_www');
  }
}

/** A path that starts with a dot is from the markup's folder, and any other from the home folder. */
function placed(path: string, base: string): string {
  return /^\.\.?(?:\/|$)/.test(path)
    ? resolve(base, path)
    : resolve(homedir(), path.replace(/^~\/?/, ''));
}

function choicesOf(tree: unknown, wrong: (key: string, wanted: string) => never): Choices {
  const key = 'output_dir_structure_by';
  const by = (textAt(tree, key) ?? 'language').replace(/^monolingual$/, 'filetype_mono');
  const [, structure, mono] = /^(language|filetype|filename)(_mono)?$/.exec(by) ?? [];
  const list = textAt(tree, 'omit_list')?.split(/[\s,]+/) ?? [];
  const keeps = (feature: string): boolean =>
    !list.includes(feature) && valueAt(tree, `omit.${feature}`) !== true;
  const number = (path: string): number | undefined => {
    const written = textAt(tree, path);
    if (written === undefined) return undefined;
    return /^\d{1,5}$/.test(written) ? Number(written) : wrong(path, 'a number');
  };
  return {
    structure: (structure as Structure) ?? wrong(key, 'language, filetype or filename'),
    isMonolingual: mono !== undefined,
    numbers: keeps('ocn'),
    contents: keeps('toc'),
    manifest: keeps('manifest'),
    width: number('default.text_wrap'),
    port: number('webrick.port'),
    databaseUser: textAt(tree, 'db.postgresql.user'),
  };
}

function remotesOf(tree: unknown, name: string): string[] {
  return [valueAt(tree, 'remote')].flat().flatMap((remote) => {
    const [user, host, path] = ['user', 'host', 'path'].map((key) => textAt(remote, key));
    if (!host && !path) return [];
    return `${host ? `${user ? `${user}@` : ''}${host}:` : ''}${path ?? '.'}/${name}`;
  });
}

/** `base` is the folder of the markup, above any language folder. The site is named after it. */
export function readSettings(base: string): Settings {
  const file = [...supportFolders(base), '/etc/sisu']
    .flatMap((folder) => [join(folder, 'v7', 'sisurc.yml'), join(folder, 'sisurc.yml')])
    .find((each) => existsSync(each));
  const tree = file && treeOf(file);
  const text = (path: string): string | undefined => textAt(tree, path);
  const wrong = (key: string, wanted: string): never => {
    throw new Fault('usage', `${file}: ${key} must be ${wanted}`);
  };
  const name = basename(base);
  const output = join(placed(text('webserv.path') ?? defaultRoot(), base), name);
  const url = safeAddress(text('webserv.url_root') ?? '');
  const sqlite = text('db.sqlite.path');
  const postgres = (key: string): string | undefined => text(`db.postgresql.${key}`);
  return {
    file,
    output,
    baseUrl: url && `${url.replace(/\/$/, '')}/${encodeURIComponent(name)}/`,
    language:
      languageCode(text('default.language') ?? 'en') ??
      wrong('default.language', 'a code such as en'),
    papers: (text('default.papersize') ?? 'a4')
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(
        (each) =>
          paperNamed(each) ?? wrong('default.papersize', 'among a4, a5, b5, letter and legal'),
      ),
    choices: choicesOf(tree, wrong),
    unnumbered: Object.entries({ odt: 'odt.ocn', text: 'plaintext.ocn' }).flatMap(
      ([format, key]) => (valueAt(tree, key) === false ? format : []),
    ),
    acts: ACTS.map(
      (flags, at) => text(`flag.act${at}`) ?? text(`flag.${OLDER_ACT_NAMES[at]}`) ?? flags,
    ),
    mayZap: valueAt(tree, 'permission_set.zap') !== false,
    hasSearchForm: valueAt(tree, 'search.sisu.flag') === true,
    sqlite: sqlite ? placed(sqlite, base) : join(output, 'sisu_sqlite.db'),
    postgres: {
      host: postgres('host'),
      port: postgres('port'),
      user: postgres('user'),
      password: postgres('password'),
    },
    remotes: remotesOf(tree, name),
  };
}
