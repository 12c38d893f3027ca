/** Applies the plain class rules of a page's `<style>` elements, such as `.c1` and `p.note`. */
import { attribute, classesOf, type Element, textIn } from './elements.js';
import { parseDeclarations, type Style } from './styles.js';

export interface Rule {
  selector: string;
  style: Style;
  /** It stands within `@media` or the like, so it holds only at times. */
  isConditional: boolean;
}

interface Declared {
  value: string;
  /** The greater one wins. */
  weight: number;
}

const PLAIN_SELECTOR = /^([a-z][a-z\d]*)?(\.[\w-]+)$/i;
const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|<!--|-->|<!\[CDATA\[|\]\]>/g;

function rulesOf(sheet: Element): Rule[] {
  const media = attribute(sheet, 'media');
  const css = sheet.children.map(textIn).join('').replace(COMMENT, ' ');
  const rules: Rule[] = [];
  const open: string[] = [];
  let start = 0;
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    const before = css.slice(start, index);
    start = index + 1;
    if (brace === '{') {
      open.push(before.slice(before.lastIndexOf(';') + 1));
      continue;
    }
    const selectors = open.pop()?.split(',') ?? [];
    const style = parseDeclarations(before);
    const isConditional = open.length > 0 || !/^$|all|screen$/i.test(media);
    for (const each of style.size > 0 ? selectors : [])
      rules.push({ selector: each.trim(), style, isConditional });
  }
  return rules;
}

export const rulesIn = (elements: Element[]): Rule[] =>
  elements.filter(({ name }) => name === 'style').flatMap(rulesOf);

const hides = (property: string, value: string): boolean =>
  (property === 'display' && value === 'none') || (property === 'visibility' && value === 'hidden');

/** The classes that some other rule shows, as it does a tab that is chosen or a note under the pointer. */
function shownAtTimes(rules: Rule[]): Set<string> {
  const shows = ({ style }: Rule): boolean =>
    (style.get('display') ?? 'none') !== 'none' || style.get('visibility') === 'visible';
  const isPlain = (rule: Rule): boolean =>
    !rule.isConditional && PLAIN_SELECTOR.test(rule.selector);
  const others = rules.filter((rule) => shows(rule) && !isPlain(rule));
  return new Set(
    others.flatMap(
      ({ selector }) =>
        selector
          .split(/[\s>+~]/)
          .at(-1)
          ?.match(/\.[\w-]+/g) ?? [],
    ),
  );
}

function declarationsBySelector(rules: Rule[]): Map<string, Map<string, Declared>> {
  const found = new Map<string, Map<string, Declared>>();
  rules.forEach(({ selector, style, isConditional }, order) => {
    const [, tag = '', name] = PLAIN_SELECTOR.exec(selector) ?? [];
    if (!name || isConditional) return;
    const key = tag.toLowerCase() + name;
    const declared = found.get(key) ?? new Map<string, Declared>();
    found.set(key, declared);
    for (const [property, value] of style) {
      declared.set(property, { value, weight: order + (tag ? rules.length : 0) });
    }
  });
  return found;
}

export function applyRules(rules: Rule[], elements: Element[]): void {
  const bySelector = declarationsBySelector(rules);
  if (bySelector.size === 0) return;
  const shown = shownAtTimes(rules);
  for (const element of elements) {
    if (!element.attributes.has('class')) continue;
    const selectors = [...new Set(classesOf(element))].map((name) => `.${name}`);
    const isShown = selectors.some((selector) => shown.has(selector));
    const declared = selectors
      .flatMap((selector) => [selector, element.name + selector])
      .flatMap((selector) => [...(bySelector.get(selector) ?? [])])
      .filter(([property, { value }]) => !isShown || !hides(property, value))
      .sort(([, one], [, other]) => one.weight - other.weight);
    if (declared.length === 0) continue;
    element.style = new Map([
      ...declared.map(([property, { value }]) => [property, value] as const),
      ...parseDeclarations(attribute(element, 'style')),
    ]);
  }
}
