/** Reads a `math` element as a formula. */
import { toTex } from '@pincite/math/tex';
import { toText } from '@pincite/math/text';
import { type InlineCode, type MathElement, oneLine, type Reporter } from '@pincite/model';
import { attribute, classesOf, descendants, type Element, textIn } from '../elements.js';

const TOKEN = /^m(?:[inos]|text)$/;

/** XHTML may give MathML a prefix, as in `m:math`. */
const localName = ({ name }: Element): string => name.slice(name.indexOf(':') + 1);

export const isMath = (element: Element): boolean =>
  element.name === 'math' || element.name.endsWith(':math');

function mathElementOf(element: Element): MathElement {
  const name = localName(element);
  const attributes = Object.fromEntries(element.attributes);
  // MathML trims only these four characters, so a no-break space counts.
  const collapsed = (text: string): string =>
    text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
  if (TOKEN.test(name)) return { name, attributes, children: [collapsed(textIn(element))] };
  const children = element.children.flatMap((child): MathElement[] => {
    if (child.type === 'element')
      return localName(child).startsWith('annotation') ? [] : [mathElementOf(child)];
    const loose = collapsed(textIn(child));
    return loose ? [{ name: 'mtext', children: [loose] }] : [];
  });
  return { name, attributes, children };
}

/** `alttext` is for reading aloud, and many pages fill it with words, such as `x squared`. */
function isTex(alttext: string, math: Element): boolean {
  if (classesOf(math).includes('ltx_Math') || /[\\{]/.test(alttext)) return true;
  return !/\p{L}{2}|[^ -~]|[\^_]\(|[\^_]\w\w/u.test(alttext);
}

function writtenTex(math: Element): string {
  const annotation = descendants(math).find(
    (each) => localName(each) === 'annotation' && /tex$/i.test(attribute(each, 'encoding')),
  );
  const alttext = attribute(math, 'alttext');
  return (annotation && textIn(annotation).trim()) || (isTex(alttext, math) ? alttext.trim() : '');
}

/** LaTeXML wraps long lines with `%`, and MediaWiki puts a style around what its author wrote. */
export function asAuthorWrote(tex: string): string {
  const unwrapped = tex.replace(/(?<!\\)%\r?\n/g, '').trim();
  const inner = /^\{\\(?:display|text)style\s(.*)\}$/s.exec(unwrapped)?.[1];
  return inner !== undefined && isBalanced(inner)
    ? inner.replace(/(?<![\\ ]) +$/, '').trimStart()
    : unwrapped;
}

function isBalanced(tex: string): boolean {
  let depth = 0;
  for (const [token] of tex.matchAll(/\\.|[{}]/gs)) {
    if (token.length === 1) depth += token === '{' ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

export function formula(value: string, display: boolean, { position }: Element): InlineCode {
  return { type: 'inlineCode', value, math: display ? { display } : {}, position };
}

/** `isDisplayed` is what the markup around the element says. */
export function readMath(math: Element, isDisplayed: boolean, report: Reporter): InlineCode {
  const display =
    isDisplayed || attribute(math, 'display') === 'block' || attribute(math, 'mode') === 'display';
  const written = writtenTex(math);
  if (written) return formula(asAuthorWrote(written), display, math);
  const tree = mathElementOf(math);
  tree.attributes = { ...tree.attributes, display: display ? 'block' : 'inline' };
  const { tex, lost } = toTex(tree);
  if (lost.length > 0) {
    const reason = `This formula loses the layout of ${lost.slice(0, 5).join(', ')}; its text is kept`;
    report.warn('html-left-out', reason, math.position);
  }
  const alttext = oneLine(attribute(math, 'alttext'));
  const text = (lost.length > 0 && alttext) || toText(tree, { oneLine: true });
  const node = formula(tex, display, math);
  return { ...node, math: { ...node.math, text } };
}
