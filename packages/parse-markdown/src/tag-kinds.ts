/** What the components and shortcodes of many themes have in common: callouts, details and tabs. */
import type { Inline } from '@pincite/model';
import { containerKindOf } from './container-kinds.js';
import { asDivision, CALLOUT_NAME, calloutFields, titleTokens } from './divisions.js';
import type { Tag } from './tags.js';
import type { Finish } from './tokens.js';

export type TagKind = Omit<Tag, 'end' | 'name'>;

const titled = (finish: Finish, title: string | undefined): TagKind => ({
  known: true,
  text: title && `${title} `,
  blocks: (state, map) => titleTokens(state, map, title),
  finish,
});

/** Themes name the kinds of callouts after colours too. */
const COLOURS: Record<string, string> = {
  red: 'danger',
  orange: 'warning',
  yellow: 'warning',
  green: 'tip',
  primary: 'note',
  secondary: 'note',
};

export function calloutNameOf(word = ''): string | undefined {
  const name = word.toLowerCase();
  if (CALLOUT_NAME.test(name)) return name;
  return Object.hasOwn(COLOURS, name) ? COLOURS[name] : undefined;
}

export const calloutTag = (name: string | undefined, title: string | undefined): TagKind =>
  titled(asDivision(calloutFields(name, undefined)), title);

export const detailsTag = (title: string | undefined, isOpen: boolean): TagKind =>
  titled(asDivision(calloutFields(undefined, isOpen)), title);

export const tabTag = (title: string | undefined): TagKind =>
  titled(asDivision({ role: 'tab' }), title);

/** `titles` are for those tabs, in order, that have none of their own. */
export function tabsTag(titles: readonly string[] = []): TagKind {
  const gather = containerKindOf({ classes: ['tabs'], values: new Map() }, false)?.finish;
  const finish: Finish = (blocks, position) => {
    const tabs = blocks.flatMap((block) =>
      block.type === 'division' && block.role === 'tab' ? block : [],
    );
    tabs.forEach((tab, index) => {
      const [first] = tab.children;
      if (first?.type === 'paragraph' && first.role === 'title') return;
      const children: Inline[] = [{ type: 'text', value: titles[index] || String(index + 1) }];
      tab.children.unshift({ type: 'paragraph', role: 'title', numbering: 'none', children });
    });
    return tabs.length > 0 && gather ? gather(blocks, position) : blocks;
  };
  return { known: true, finish };
}

/** A link in Markdown. Its text is Markdown already. */
export const linkTo = (url: string, text: string): string => `[${text}](${destination(url)})`;

export const destination = (url: string): string => `<${url.replace(/[<>\\]/g, '\\$&')}>`;
