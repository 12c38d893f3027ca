/** How programs mark a footnote, its call, and its link back. */
import { oneLine } from '@pincite/model';
import { attribute, type Element, textIn } from '../elements.js';
import { styleOf } from '../styles.js';

const CALL_WORD =
  /(?:^| )(?:(?:doc-)?noteref|footnote(?:-?ref(?:erence)?)?|fnanchor|sd(?:foot|end)noteanc)(?: |$)/i;
/** The names that Word, Google Docs, MediaWiki, DocBook and most Markdown converters give to notes. */
const NOTE_NAME = /^(?:_(?:ftn|edn)\d+$|ftnt\d+$|cite_note-|ftn\.|(?:user-content-)?fn[:\d-])/;
const NOTE_WORD = /(?:^| )(?:doc-)?(?:foot|end|rear)note(?:-definition|-item)?(?: |$)/i;
const NOTES_WORD = /(?:^|[ -])(?:foot|end|rear)note(?:s|s?-list|s-wrapper)(?: |$)/i;
const BACK_WORD =
  /(?:^| )(?:(?:doc-|mw-cite-)?backlink|referrer|backrefs|reversefootnote|(?:data-)?footnote-?back(?:ref)?|footnote-definition-label)(?: |$)/i;
const BACK_SIGN = /^[[(]?(?:[↩↑↵⤴^][\ufe0e\ufe0f]?\d*|back|return)[\])]?$/i;
const MARK = /^(?:(?:[\p{L}-]{1,12} )?\d{1,5}[a-z]?|\p{L}{1,2}|[ivxlc]{1,7}|[*†‡§‖¶#]{1,4})$/u;

const wordsOf = (element: Element): string =>
  ['role', 'epub:type', 'data-type', 'rel', 'class']
    .map((name) => attribute(element, name))
    .join(' ');

/** A mark without its brackets, if the text is no more than a mark. */
export function markIn(text: string): string | undefined {
  const mark = oneLine(text).replace(/^[[(] ?| ?[\])]?\.?$/g, '');
  return MARK.test(mark) ? mark : undefined;
}

export function isMarkedCall(link: Element, parent: Element, name: string): boolean {
  const inMarkedSup = parent.name === 'sup' && CALL_WORD.test(wordsOf(parent));
  return inMarkedSup || CALL_WORD.test(wordsOf(link)) || NOTE_NAME.test(name);
}

export function isMarkedNote(element: Element): boolean {
  return (
    /^(?:foot|end)note$/.test(styleOf(element, 'mso-element')) ||
    /^(?:ftn|edn|sdfootnote|sdendnote)\d+$/.test(attribute(element, 'id')) ||
    (element.name !== 'a' && element.name !== 'sup' && NOTE_WORD.test(wordsOf(element)))
  );
}

export const isMarkedNoteList = (element: Element): boolean => NOTES_WORD.test(wordsOf(element));

export function isBackLink(element: Element): boolean {
  if (element.attributes.size === 0) return false;
  const isMarked = BACK_WORD.test(wordsOf(element));
  if (!isMarked && !attribute(element, 'href').includes('#')) return false;
  const text = oneLine(textIn(element));
  // Some books make the opening words of a note its link back.
  return BACK_SIGN.test(text) || (isMarked && (element.name !== 'a' || !/\p{L}{3}/u.test(text)));
}
