/**
 * Empties the branches of a style that no cited work can take. The engine writes out every branch
 * of the macros that it sorts by, which takes it seconds for a style as large as Chicago.
 */
import type { Item } from '../works/work.js';
import { type Element, elementsOf } from './xml.js';

/** The engine works these out itself, so a work may have them without stating them. */
const COMPUTED =
  /^(?:locator|citation-|first-ref|year-suffix|page-first|editor-?trans|event)|-short$/;
/** The engine also reads lines such as `type: dataset` in a note as variables. */
const VARIABLE_IN_NOTE = /[a-z-]:/i;

export function pruned(style: Element, items: Item[]): Element {
  const notes = items.flatMap(({ note }) =>
    typeof note === 'string' && VARIABLE_IN_NOTE.test(note) ? (note.match(/[\w-]+/g) ?? []) : [],
  );
  const types = new Set([...items.map(({ type }) => type), ...notes]);
  const variables = new Set([...items.flatMap((item) => Object.keys(item)), ...notes]);

  const isNeverTaken = ({ name, attrs }: Element): boolean => {
    const { match = 'all', type = '', variable = '', ...otherTests } = attrs;
    if (name !== 'if' && name !== 'else-if') return false;
    const canHold = [
      ...(type.match(/\S+/g) ?? []).map((each) => types.has(each)),
      ...(variable.match(/\S+/g) ?? []).map((each) => variables.has(each) || COMPUTED.test(each)),
      ...Object.keys(otherTests).map(() => true),
    ];
    if (match === 'all') return canHold.includes(false);
    return match === 'any' && !canHold.includes(true);
  };
  const copy = (element: Element): Element => {
    const isEmptied = isNeverTaken(element) && elementsOf(element, 'conditions').length === 0;
    const children = isEmptied ? [] : element.children;
    return {
      name: element.name,
      attrs: { ...element.attrs },
      children: children.map((child) => (typeof child === 'string' ? child : copy(child))),
    };
  };
  return copy(style);
}
