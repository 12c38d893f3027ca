/** Reads a tag as Vue and JSX write it, with attributes such as `:size="n"` and `style={{ a: 1 }}`. */
import { matchAt } from '../../tokens.js';

export interface Element {
  end: number;
  name: string;
  closes: boolean;
  /** It closes itself, with a slash at its end. */
  isEmpty: boolean;
  /** Those that are plain text. */
  values: Map<string, string>;
  /** Those that are code, which only the site's own programs can run. */
  expressions: Map<string, string>;
}

const OPENING = /<(\/?)([A-Za-z][\w.-]{0,80})(?=[\s/>])/y;
const CLOSING = /\s{0,400}(\/?)>/y;
const NAME = /\s{1,400}([\w:@#.[\]-]{1,80}(?: ?= ?)?|(?=\{))/y;
const VALUE = /"([^"]{0,10000})"|'([^']{0,10000})'|([^\s"'<>{}]{1,1000}?)(?=\s|\/?>)/y;
const STRING = /^\s*(["'`])((?:(?!\1|\$\{).)*)\1\s*$/s;
const MOST_ATTRIBUTES = 40;
const LONGEST_EXPRESSION = 10_000;
const MOST_DEPTH = 8;

/** The text of an expression that is only a string. */
export const stringIn = (expression: string): string | undefined => STRING.exec(expression)?.[2];

/** The offset after the brace that closes the one at `start`. */
function afterBraces(text: string, start: number): number | undefined {
  const last = Math.min(text.length, start + LONGEST_EXPRESSION);
  let depth = 0;
  for (let at = start; at < last && depth <= MOST_DEPTH; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return undefined;
}

/** Adds one attribute to the element, and returns the offset after it. */
function readAttribute(text: string, element: Element): number | undefined {
  const [written, head = ''] = matchAt(NAME, text, element.end) ?? [];
  if (!written) return undefined;
  const name = head.replace(/ ?= ?$/, '');
  const at = element.end + written.length;
  if (text[at] === '{') {
    const end = afterBraces(text, at);
    const expression = text.slice(at + 1, (end ?? at) - 1);
    const string = stringIn(expression);
    (string === undefined ? element.expressions : element.values).set(name, string ?? expression);
    return end;
  }
  const value = name === head ? [''] : matchAt(VALUE, text, at);
  (/^[:@#]/.test(name) ? element.expressions : element.values).set(
    name,
    value?.slice(1).find(Boolean) ?? '',
  );
  return value ? at + (value[0]?.length ?? 0) : undefined;
}

export function elementAt(text: string, at: number): Element | undefined {
  const [opening, slash, name] = matchAt(OPENING, text, at) ?? [];
  if (!opening || !name) return undefined;
  const element: Element = {
    end: at + opening.length,
    name,
    closes: slash === '/',
    isEmpty: false,
    values: new Map(),
    expressions: new Map(),
  };
  for (let count = 0; count <= MOST_ATTRIBUTES; count++) {
    const closing = matchAt(CLOSING, text, element.end);
    if (closing)
      return { ...element, end: element.end + closing[0].length, isEmpty: closing[1] === '/' };
    const end = readAttribute(text, element);
    if (!end) break;
    element.end = end;
  }
  return undefined;
}

/** A component's name has a hyphen or begins with a capital. `<BR>` is HTML all the same. */
export const isComponent = (name: string): boolean =>
  /^[A-Z].*[a-z]|-|^(?:template|slot|component|transition)$/.test(name);
