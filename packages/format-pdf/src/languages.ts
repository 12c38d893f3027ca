/** The language and the direction of phrases and passages. */
import { baseLanguage, type Direction, type Inline, textOf } from '@pincite/model';
import { fontList, RIGHT_TO_LEFT, serifFor } from './fonts.js';
import type { State } from './state.js';
import { call, dictionary, type Expression, keyword, literal, NOTHING, sequence } from './typst.js';

/** Typst takes a language and a region, and refuses any other form of either. */
export function languageSettings(tag: string): { lang: Expression; region: Expression } {
  const base = baseLanguage(tag);
  const region = /-([A-Z]{2})(?:-|$)/.exec(tag)?.[1];
  return {
    lang: literal(/^[a-z]{2,3}$/i.test(base) ? base : 'und'),
    region: region ? literal(region) : keyword('none'),
  };
}

function textSettings(tag: string, { fonts }: State): Record<string, Expression | undefined> {
  const serif = serifFor(tag, fonts);
  return { ...languageSettings(tag), font: serif && fontList(serif) };
}

/** The language decides the hyphenation and the font, and is tagged for those who listen. */
export function phraseIn(tag: string | undefined, content: Expression, state: State): Expression {
  return tag ? call('text', [content], textSettings(tag, state)) : content;
}

/** A whole passage also gets the distance between lines that its script needs. */
export function passageIn(tag: string | undefined, content: Expression, state: State): Expression {
  return tag ? call('in-language', [dictionary(textSettings(tag, state)), content]) : content;
}

const ISOLATES = { ltr: '\u2066', rtl: '\u2067' };
const END_OF_ISOLATE = '\u2069';

/** Gives content a direction of its own, which neither moves the signs around it nor is moved by them. */
export function isolated(direction: Direction | undefined, content: Expression): Expression {
  if (!direction || content === NOTHING) return content;
  return sequence([literal(ISOLATES[direction]), content, literal(END_OF_ISOLATE)]);
}

/** Whether code among these nodes may stand in right-to-left text. */
export function hasRightToLeft(nodes: readonly Inline[]): boolean {
  return nodes.some((node) => node.type !== 'note' && RIGHT_TO_LEFT.test(textOf(node)));
}
