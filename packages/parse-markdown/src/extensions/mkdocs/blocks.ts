/** Blocks from `/// name | Title`, with indented options below it, to as many slashes. */
import type { Block } from '@pincite/model';
import { asDivision, calloutFields, titleTokens } from '../../divisions.js';
import { type Tag, tags } from '../../tags.js';
import {
  closeWrap,
  type Extension,
  type Finish,
  finishOf,
  matchAt,
  openWrap,
  replaceTokens,
} from '../../tokens.js';
import { asCaption } from '../loose-captions.js';

const MARK = /(\/{3,20}) {0,9}(?:([a-z][\w-]{0,40}) {0,9}(?:\|(.*))?)?[ \t]*$/imy;
const OPTION = /\n( {4,200})(\S.*)/y;
const MOST_OPTION_LINES = 30;

const asTab = asDivision({ role: 'tab' });
const unchanged: Finish = (blocks: Block[]) => blocks;

/** The lines right below a mark that are indented more than it, and the offset after them. */
function optionsAt(text: string, at: number, start: number): { options: string; end: number } {
  const indent = /[ ]*$/.exec(text.slice(Math.max(0, at - 200), at))?.[0].length ?? 0;
  let end = start;
  for (let count = 0; count < MOST_OPTION_LINES; count++) {
    const [line, spaces = '', option = ''] = matchAt(OPTION, text, end) ?? [];
    if (!line || spaces.length < indent + 4 || (count === 0 && !/^[\w-]+:(?: |$)/.test(option)))
      break;
    end += line.length;
  }
  return { options: text.slice(start, end), end };
}

function kindOf(name: string, title: string, options: string): Partial<Tag> {
  if (name === 'html' || name === 'define') return { finish: unchanged };
  if (name.endsWith('caption')) return { finish: asCaption('previous') };
  const blocks: Tag['blocks'] = (state, map) => titleTokens(state, map, title);
  if (name === 'tab') return { blocks, finish: asTab };
  const type = /^ *type: *["']?([\w-]+)/m.exec(options)?.[1];
  const isOpen = name === 'details' ? /^ *open: *true/im.test(options) : undefined;
  // A project names its own kinds of admonition.
  const kind = type ?? (/^(?:details|admonition)$/.test(name) ? undefined : name);
  return { blocks, finish: asDivision(calloutFields(kind, isOpen)) };
}

function read(text: string, at: number): Tag | undefined {
  const [written, slashes, name, title = ''] = matchAt(MARK, text, at) ?? [];
  if (!written || !slashes) return undefined;
  if (!name) return { end: at + written.length, name: slashes, closes: true };
  const { options, end } = optionsAt(text, at, at + written.length);
  return { end, name: slashes, known: true, ...kindOf(name.toLowerCase(), title.trim(), options) };
}

/** Tabs in a row are one set. */
const tabSets: Extension = (engine) =>
  engine.core.ruler.before('inline', 'tab_sets', (state) => {
    const areTabs: boolean[] = [];
    let isInSet = false;
    const isTab = (token: (typeof state.tokens)[number] | undefined): boolean =>
      token?.type === 'wrap_open' && finishOf(token) === asTab;
    replaceTokens(state, (token, index, all) => {
      const opensSet = isTab(token) && !isInSet;
      if (token.nesting > 0) areTabs.push(isTab(token));
      const closesTab = token.nesting < 0 && areTabs.pop() === true;
      isInSet = closesTab && isTab(all[index + 1]);
      if (opensSet)
        return {
          count: 1,
          tokens: [openWrap(state, token.map, asDivision({ role: 'tabs' })), token],
        };
      return closesTab && !isInSet ? { count: 1, tokens: [token, closeWrap(state)] } : undefined;
    });
  });

export const slashBlocks: Extension = (engine) => {
  tags({ kind: 'block', opening: '///', isBlock: true, isPaired: true, read })(engine);
  tabSets(engine);
};
