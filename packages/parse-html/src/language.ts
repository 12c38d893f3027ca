/** The language and direction that an element states for its text. */
import { baseLanguage, type Direction, type PassageNode, type Text } from '@pincite/model';
import { attribute, type Element, textIn } from './elements.js';

export interface Locale {
  language?: string | undefined;
  direction?: Direction | undefined;
}

const TAG = /^[a-z]{2,3}(?:-[a-z\d]{2,8}){0,4}$/i;
/** These tags say that the language is unknown, mixed or none. */
const NO_LANGUAGE = /^(?:und|mul|zxx)\b/i;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The tag in its usual letter case: `EN-GB` gives `en-GB`. */
function tagOf(written: string): string | undefined {
  const tag = written.trim().replaceAll('_', '-').toLowerCase();
  if (!TAG.test(tag) || NO_LANGUAGE.test(tag)) return undefined;
  return tag
    .replace(/-[a-z]{2}\b/, (region) => region.toUpperCase())
    .replace(/-[a-z](?=[a-z]{3}\b)/, (script) => script.toUpperCase());
}

export function statedLanguage(element: Element): string {
  return attribute(element, 'xml:lang') || attribute(element, 'lang');
}

function statedDirection(element: Element): Direction | undefined {
  const written = attribute(element, 'dir').toLowerCase();
  if (written === 'ltr' || written === 'rtl') return written;
  if (written !== 'auto' && element.name !== 'bdi') return undefined;
  // A wrapper that leaves the direction open holds passages that `compile` looks at one by one.
  if (/^(?:html|body|div|article|section|main|ul|ol)$/.test(element.name)) return undefined;
  const letter = /\p{L}/u.exec(textIn(element))?.[0];
  return letter === undefined ? undefined : RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
}

/** The locale within an element. On code, `lang` commonly names a programming language. */
export function localeWithin(element: Element, outer: Locale): Locale {
  if (element.attributes.size === 0 && element.name !== 'bdi') return outer;
  if (element.name === 'pre' || element.name === 'code') return outer;
  const language = tagOf(statedLanguage(element));
  const direction = statedDirection(element);
  if (!language && !direction) return outer;
  return { language: language ?? outer.language, direction: direction ?? outer.direction };
}

/** A tag that only adds or drops a region, as `en-US` within `en` does, names no other language. */
function isSameLanguage(inner: string, outer = ''): boolean {
  const regionless = (tag: string): string => tag.replace(/-(?:[A-Z]{2}|\d{3})$/, '');
  return inner === outer || inner === baseLanguage(outer) || regionless(inner) === outer;
}

/** Gives a node as much of a locale as differs from its surroundings. */
export function markLocale(node: Text | PassageNode, own: Locale, outer: Locale): void {
  if (own === outer) return;
  const { language, direction } = own;
  if (language && !isSameLanguage(language, outer.language)) node.language ??= language;
  if (direction && direction !== outer.direction) node.direction ??= direction;
}
