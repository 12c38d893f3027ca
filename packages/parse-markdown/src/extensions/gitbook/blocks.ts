/** `{% hint %}`, `{% tabs %}`, `{% code %}`, `{% embed %}` and the other blocks of GitBook. */
import { itemsAt } from '../../attribute-list.js';
import { asDivision, asFigure, calloutFields, headTokens, titleTokens } from '../../divisions.js';
import { type Tag, tags, wordsIn } from '../../tags.js';
import { templateTagAt } from '../../templates.js';
import { type Finish, literal, matchAt } from '../../tokens.js';
import { captionTokens } from '../loose-captions.js';
import { withTitledLinks } from './editor.js';

type Values = ReadonlyMap<string, string>;
type Reader = (values: Values) => Partial<Tag>;

const FILE_NAME = /\{% ?filename ?%\}(.{0,500}?)\{% ?endfilename ?%\}/y;

const link = (url = '', text = url): string =>
  url && `[${literal(text)}](<${url.replace(/^<|>$/g, '').replace(/[<>]/g, encodeURIComponent)}>)`;

const tab: Reader = (values) => {
  const text = literal(values.get('title') ?? '');
  const finish = asDivision({ role: 'tab' });
  return { text, blocks: (state, map) => titleTokens(state, map, text), finish };
};

const code: Reader = (values) => {
  const text = literal(values.get('title') ?? '');
  const finish: Finish = (blocks, position) => {
    for (const block of blocks)
      if (block.type === 'code' && values.get('lineNumbers') === 'true') block.numberLines = true;
    return text && blocks.length > 1 ? asFigure('listing', undefined)(blocks, position) : blocks;
  };
  const fields = { role: 'caption', numbering: 'inserted' } as const;
  return {
    text,
    blocks: (state, map) => (text ? headTokens(state, map, text, fields) : []),
    finish,
  };
};

/** These only lay out the blocks within them. */
const LAYOUT = 'stepper step columns column code-tabs'.split(' ');

const READERS = new Map<string, Reader>([
  [
    'hint',
    (values) => ({ finish: asDivision(calloutFields(values.get('style') ?? 'info', undefined)) }),
  ],
  ['tabs', () => ({ finish: asDivision({ role: 'tabs' }) })],
  ['tab', tab],
  ['content-ref', () => ({ finish: withTitledLinks })],
  ['code', code],
  ['code-tabs-item', code],
  ['embed', (values) => ({ text: link(values.get('url'), values.get('caption') || undefined) })],
  ['page-ref', (values) => ({ text: link(values.get('page')) })],
  [
    'file',
    (values) => ({
      text: link(values.get('src'), values.get('caption') ?? values.get('src')?.split('/').at(-1)),
    }),
  ],
  ...LAYOUT.map((name): [string, Reader] => [name, () => ({})]),
]);

/** The readable arguments of an unknown tag, such as the method and path of an API's description. */
const wordsOf = (values: Values): string =>
  ['date', 'method', 'path', 'name', 'url', 'src', 'content']
    .flatMap((key) => values.get(key) || [])
    .map(literal)
    .join(' ');

function read(text: string, at: number): Tag | undefined {
  const [labelled, label] = matchAt(FILE_NAME, text, at) ?? [];
  if (labelled && label) {
    const tag = { end: at + labelled.length, name: 'filename', known: true, text: label };
    return { ...tag, blocks: (state, map) => captionTokens(state, map, label.trim(), 'next') };
  }
  const tag = templateTagAt(text, at);
  if (!tag || tag.closes) return tag;
  const { values } = itemsAt(tag.words, 0);
  const own = READERS.get(tag.name)?.(values);
  if (own) return { ...tag, ...own, known: true };
  return { ...tag, text: [wordsOf(values), wordsIn(tag.words)].filter(Boolean).join(' — ') };
}

export const gitbookBlocks = tags({ kind: 'template tag', opening: '{%', isPaired: true, read });
