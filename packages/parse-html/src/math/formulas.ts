/** Finds formulas as programs write them. Many write each one two or three times, and it is read once. */
import type { InlineCode, Reporter } from '@pincite/model';
import {
  attribute,
  BLOCKS,
  type Content,
  classesOf,
  descendants,
  type Element,
  elementLike,
  isBlank,
  replaceElements,
  textIn,
} from '../elements.js';
import { asAuthorWrote, formula, isMath, readMath } from './mathml.js';

/** What KaTeX, MediaWiki and MathJax put around all the forms of one formula. */
const RENDERED = /(?:^| )(?:katex(?:-display)?|mwe-math-element|MathJax(?:_\w+)?|mjx-chtml)(?: |$)/;
const DISPLAYED = /katex-display|_Display|MJXc-display|mwe-math-[\w-]*(?:display|block)/;
/** What pandoc, Sphinx and MkDocs put around TeX that a script is to typeset. */
const HOLDS_TEX = /(?:^| )(?:math|arithmatex)(?: |$)/;
const DELIMITERS = [
  ['\\(', '\\)', false],
  ['\\[', '\\]', true],
  ['$$', '$$', true],
  ['$', '$', false],
] as const;

const hasClass = (element: Element, pattern: RegExp): boolean =>
  pattern.test(attribute(element, 'class'));

const isTexScript = (content: Content | undefined): boolean =>
  content?.type === 'element' &&
  content.name === 'script' &&
  attribute(content, 'type').startsWith('math/tex');

function fromScript(script: Element): InlineCode {
  const written = script.children.map(textIn).join('').trim();
  const tex = written.replace(/^(?:% ?)?<!\[CDATA\[|%?\]\]>$/g, '').trim();
  return formula(tex, attribute(script, 'type').includes('display'), script);
}

function fromRendered(wrapper: Element, report: Reporter): InlineCode | undefined {
  const parts = [wrapper, ...descendants(wrapper)];
  const display =
    attribute(wrapper, 'display') === 'true' || parts.some((each) => hasClass(each, DISPLAYED));
  const [math, other] = parts.filter(isMath);
  if (math) return other ? undefined : readMath(math, display, report);
  const image = parts.find((each) => hasClass(each, /mwe-math-fallback-image/));
  if (image) return formula(asAuthorWrote(attribute(image, 'alt')), display, image);
  // Without `MathJax` or `katex` itself, the class is that of a preview or a message.
  if (!hasClass(wrapper, /(?:^| )(?:MathJax|katex)(?: |$)/)) return undefined;
  const reason = 'This formula has neither MathML nor TeX, so only its characters are kept';
  report.warn('html-left-out', reason, wrapper.position);
  return undefined;
}

/** The number of an equation, such as `(3)`, becomes the formula's tag. */
function addTag(node: InlineCode, label: string): boolean {
  const number = /^\(([\w.-]{1,12})\)$/.exec(label.replace(/[\s¶#]/g, ''))?.[1];
  if (
    !number ||
    node.math?.text !== undefined ||
    /\\tag|^\\begin\{(?:equation|align|gather)\*?\}/.test(node.value)
  )
    return false;
  Object.assign(node, { value: `${node.value} \\tag{${number}}`, math: { display: true } });
  return true;
}

function fromDelimited(wrapper: Element): Content[] | undefined {
  const label = wrapper.children.find(
    (each): each is Element => each.type === 'element' && hasClass(each, /^eqno$/),
  );
  const parts = wrapper.children.filter((each) => each !== label);
  const written = parts.map(textIn).join('').trim();
  const attached = attribute(wrapper, 'data-math');
  if (!attached && !parts.every(({ type }) => type === 'characters')) return undefined;
  const [
    open = '',
    close = '',
    display = wrapper.name === 'div' || classesOf(wrapper).includes('display'),
  ] = DELIMITERS.find(([start, end]) => written.startsWith(start) && written.endsWith(end)) ?? [];
  const tex = attached || written.slice(open.length, written.length - close.length).trim();
  // Without delimiters the text may be a formula that is typeset already. Several are no one formula.
  if (!attached && (open ? tex.includes(close) && !tex.includes('\\text') : !/[\\^_]/.test(tex)))
    return undefined;
  const node = formula(tex, display, wrapper);
  return label && !addTag(node, textIn(label)) ? [label, node] : [node];
}

/** LaTeXML lays equations out as a table. Each row becomes a line of one paragraph. */
function fromEquationTable(table: Element, report: Reporter): Element {
  const rows = descendants(table).filter(({ name }) => name === 'tr');
  const named = descendants(table).filter(
    (each) => /^t(?:body|r)$/.test(each.name) && attribute(each, 'id'),
  );
  const lines = rows.flatMap((row): Content[] => {
    const cells = row.children.filter((each): each is Element => each.type === 'element');
    for (const cell of cells) replaceFormulas(cell, report);
    const content = cells.flatMap(({ children }) => children).filter((each) => !isBlank(each));
    const formulas = content.filter((each): each is InlineCode => each.type === 'inlineCode');
    const others = content.filter((each) => each.type !== 'inlineCode');
    const node = formula(
      formulas.map(({ value }) => value.replace(/^\\displaystyle\s*/, '')).join(' '),
      true,
      row,
    );
    if (formulas.length === 0) return [...others, elementLike(row, 'br', [])];
    return addTag(node, others.map(textIn).join('')) ? [node, space()] : [node, space(), ...others];
  });
  const anchors = named.map((each) => elementLike(each, 'span', [], { id: attribute(each, 'id') }));
  return elementLike(table, 'p', [...anchors, ...lines], { id: attribute(table, 'id') });
}

const space = (): Content => ({ type: 'characters', value: ' ' });

/** MathJax 2 keeps the TeX in a script, after the preview and the rendering that it made from it. */
function removeRenderings(parent: Element): void {
  let precedesScript = false;
  const kept = parent.children.toReversed().filter((child) => {
    const isRendering = child.type === 'element' && precedesScript && hasClass(child, RENDERED);
    if (!isRendering && !isBlank(child)) precedesScript = isTexScript(child);
    return !isRendering;
  });
  if (kept.length < parent.children.length) parent.children = kept.reverse();
}

function contentOf(element: Element, report: Reporter): Content[] | undefined {
  if (isMath(element)) return [readMath(element, false, report)];
  if (element.attributes.size === 0 || element.hosted) return undefined;
  if (isTexScript(element)) return [fromScript(element)];
  if (element.name === 'mjx-container' || hasClass(element, RENDERED)) {
    const node = fromRendered(element, report);
    return node && [node];
  }
  const holdsTex = hasClass(element, HOLDS_TEX) || element.attributes.has('data-math');
  return holdsTex && /^(?:span|div|p)$/.test(element.name) ? fromDelimited(element) : undefined;
}

export function replaceFormulas(root: Element, report: Reporter): void {
  const replace = (element: Element): Content[] | undefined => {
    if (element.children.some(isTexScript)) removeRenderings(element);
    if (element.name === 'table' && hasClass(element, /\bltx_eqn_table\b/))
      return [fromEquationTable(element, report)];
    const content = contentOf(element, report)?.filter(
      (each) => !('value' in each) || each.value.trim(),
    );
    // The wrapper stays, since it may have a name or end a paragraph.
    if (!content || (!BLOCKS.has(element.name) && !element.attributes.has('id'))) return content;
    const name = BLOCKS.has(element.name) ? element.name : 'span';
    return [elementLike(element, name, content, { id: attribute(element, 'id') })];
  };
  if (root.children.some(isTexScript)) removeRenderings(root);
  replaceElements(root, replace);
}
