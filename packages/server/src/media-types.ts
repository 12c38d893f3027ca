import { basename, extname } from 'node:path';
import { lookup } from 'mrmime';

/** These are outputs of Pincite, and sources that it publishes, which mrmime does not know. */
const EXTENSIONS: Record<string, string> = {
  'application/vnd.oasis.opendocument.text': 'odt',
  'application/vnd.sqlite3': 'db',
  'application/x-fictionbook+xml': 'fb2',
  'application/x-tex': 'tex',
  'application/x-texinfo': 'texi',
  'image/vnd.microsoft.icon': 'ico',
  'text/markdown': 'mdown mkd',
  'text/plain': 'info skeleton sst ssm ssi muse poem plf pli book lock digest',
  'text/troff': '1 2 3 4 5 6 7 8 9',
  'text/x-gettext-translation': 'po',
  'text/x-gettext-translation-template': 'pot',
};

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([type, extensions]) =>
    extensions.split(' ').map((extension) => [`.${extension}`, type]),
  ),
);

const BY_NAME = new Map([
  ['atom.xml', 'application/atom+xml'],
  ['rss.xml', 'application/rss+xml'],
]);

export function mediaTypeOf(path: string): string {
  const name = basename(path).toLowerCase();
  const type =
    BY_NAME.get(name) ??
    BY_EXTENSION.get(extname(name)) ??
    lookup(extname(name)) ??
    'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}
