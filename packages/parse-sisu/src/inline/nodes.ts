/** Makes the links and notes that the scanner finds. */
import {
  type Inline,
  type Link,
  type Note,
  type Paragraph,
  type Place,
  textOf,
} from '@pincite/model';
import { tidy } from './spacing.js';
import { urlOf } from './targets.js';

/** The shortcut to all formats of a document, such as `[3sS]`. */
const ALL_FORMATS = /\[[1-9][a-zA-Z]{0,6}\]\s*$/;

/** The words between the quotation marks of an image, without their markup. */
export function captionText(content: Inline[]): string {
  const text = textOf({ type: 'paragraph', children: tidy(content) });
  return text.slice(text.indexOf('"') + 1, text.lastIndexOf('"'));
}

export function linkTo(target: string, content: Inline[], position: Place): Link {
  const link: Link = { type: 'link', url: urlOf(target), children: tidy(content), position };
  const last = link.children.at(-1);
  if (last?.type === 'text' && /\.ss[tm]$/i.test(target) && ALL_FORMATS.test(last.value)) {
    last.value = last.value.replace(ALL_FORMATS, '').trimEnd();
    link.allFormats = true;
  }
  return link;
}

export function addressNote({ url, position }: Link): Note {
  const address: Link = { type: 'link', url, children: [{ type: 'text', value: url }], position };
  return { type: 'note', children: [{ type: 'paragraph', children: [address], position }] };
}

/** SiSU does not count an empty note, one within another, or one that starts with a face such as `*{`. */
export function isUncounted(written: string, isNested: boolean): boolean {
  return isNested || /^~\{(?:[*+]|$)/.test(written);
}

export function continueNote({ children: [paragraph] }: Note, rest: Inline[]): void {
  if (paragraph?.type !== 'paragraph') return;
  paragraph.children = tidy([...paragraph.children, { type: 'text', value: ' ' }, ...rest]);
}

/** The opener tells the series: `~{`, `~{**`, `~[*` or `~[+`. */
export function noteOf(opener: string, paragraph: Paragraph): Note {
  const note: Note = { type: 'note', children: [paragraph] };
  const sign = opener.slice(2);
  if (opener.startsWith('~['))
    return { ...note, series: sign === '*' ? 'editor-asterisk' : 'editor-plus' };
  return sign ? { ...note, series: 'asterisk', mark: sign } : note;
}
