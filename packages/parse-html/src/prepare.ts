/** Rewrites what programs save into the plain HTML that the handlers read. */
import type { Reporter } from '@pincite/model';
import { attribute, classesOf, descendants, type Element, HEADINGS, textIn } from './elements.js';
import { removeHidden, reportHidden } from './hidden.js';
import { replaceFormulas } from './math/formulas.js';
import { moveNotes, type NoteOptions } from './notes/index.js';
import { isMarkedNote, isMarkedNoteList } from './notes/marks.js';
import { nestGoogleLists } from './programs/google-docs.js';
import { emptyBlankLines, nestWordLists } from './programs/word.js';
import { applyRules, rulesIn } from './style-sheets.js';

function isTitleParagraph(element: Element): boolean {
  if (element.name !== 'p') return false;
  const classes = classesOf(element);
  const isGoogles = classes.includes('title') && attribute(element, 'id').startsWith('h.');
  return isGoogles || classes.some((name) => /^MsoTitle(?:CxSpFirst)?$/.test(name));
}

/** Word processors write the title as a paragraph. It counts as one if no heading precedes it. */
function promoteTitle(elements: Element[]): void {
  const first = elements.find(
    (each) => (HEADINGS.has(each.name) || isTitleParagraph(each)) && textIn(each).trim(),
  );
  if (first?.name === 'p') Object.assign(first, { name: 'h1', isTitle: true });
}

/** Returns the notes that other files call, by their names. They are no longer in the page. */
export function prepare(
  root: Element,
  report: Reporter,
  options: NoteOptions = {},
): Map<string, Element> {
  const all = descendants(root);
  const rules = rulesIn(all);
  applyRules(rules, all);
  // The MathML of a formula is often hidden, beside a picture of it.
  replaceFormulas(root, report);
  // A page may hide its notes until they are called.
  const hidden = removeHidden(root, (each) => isMarkedNote(each) || isMarkedNoteList(each));
  const elements = [root, ...descendants(root)];
  promoteTitle(elements);
  emptyBlankLines(elements);
  nestWordLists(elements);
  nestGoogleLists(elements, rules, report);
  const lent = moveNotes(root, options);
  reportHidden(hidden.concat(removeHidden(root)), report);
  return lent;
}
