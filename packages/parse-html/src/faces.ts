/** The faces that an element's style turns on and off. */
import type { Face, FaceType } from '@pincite/model';
import { BLOCKS, type Element, firstChild, holds, textIn } from './elements.js';
import type { Flow } from './flow.js';
import { styleOf } from './styles.js';

type Switch = [type: FaceType, isOn: boolean | undefined];

/** One model for each face, so that neighbouring spans with that face become one node. */
const MODELS = new Map<FaceType, Face>();

function isBold(weight: string): boolean | undefined {
  if (/^\d+$/.test(weight)) return Number(weight) >= 600;
  return /^(?:bold|normal|light)/.test(weight) ? weight.startsWith('bold') : undefined;
}

function isItalic(slant: string): boolean | undefined {
  return /^(?:italic|oblique|normal)/.test(slant) ? slant !== 'normal' : undefined;
}

/** Word processors underline each link, which says nothing more of its text. */
function isLinkText(element: Element, flow: Flow): boolean {
  const first = firstChild(element);
  const wrapsLink = first?.name === 'a' && textIn(first).trim() === textIn(element).trim();
  return element.name === 'a' || wrapsLink || flow.isWithin('link');
}

function switchesOf(element: Element, flow: Flow): Switch[] {
  const lines = styleOf(element, 'text-decoration') + styleOf(element, 'text-decoration-line');
  const height = BLOCKS.has(element.name) ? '' : styleOf(element, 'vertical-align');
  const weight = isBold(styleOf(element, 'font-weight'));
  return [
    ['strong', weight && flow.isBold ? undefined : weight],
    ['emphasis', isItalic(styleOf(element, 'font-style'))],
    ['underline', (lines.includes('underline') && !isLinkText(element, flow)) || undefined],
    ['delete', lines.includes('line-through') || undefined],
    ['superscript', height === 'super' || undefined],
    ['subscript', height === 'sub' || undefined],
  ];
}

/** Whether the style of a tag such as `<b>` takes back its face. */
export function isTakenBack(element: Element, type: FaceType): boolean {
  if (type === 'strong') return isBold(styleOf(element, 'font-weight')) === false;
  return type === 'emphasis' && isItalic(styleOf(element, 'font-style')) === false;
}

function hasWords(element: Element): boolean {
  const inText = ({ children }: Element): boolean =>
    children.some((child) => 'value' in child && child.value.trim() !== '');
  return inText(element) || holds(element, inText);
}

function modelOf(type: FaceType): Face {
  const model = MODELS.get(type) ?? { type, children: [] };
  MODELS.set(type, model);
  return model;
}

function withSwitches([first, ...rest]: Switch[], flow: Flow, fill: () => void): void {
  const next = (): void => withSwitches(rest, flow, fill);
  if (!first) fill();
  else if (first[1]) flow.withinShared(modelOf(first[0]), next);
  else flow.without(first[0], next);
}

/** The style of a heading, or of a wrapper of whole passages, is the page's design and no emphasis. */
export function hasFaces(element: Element): boolean {
  if (element.hosted || !(element.style?.size || element.attributes.has('style'))) return false;
  if (!BLOCKS.has(element.name) && element.name !== '') return true;
  const isText = /^(?:|p|div|td)$/.test(element.name);
  return isText && !element.children.some((child) => 'name' in child && BLOCKS.has(child.name));
}

/** Runs `fill` within the faces that an element's style gives. */
export function withStyledFaces(element: Element, flow: Flow, fill: () => void): void {
  const changes = switchesOf(element, flow).filter(
    ([type, isOn]) => isOn !== undefined && isOn !== flow.isWithin(type),
  );
  // A face on a blank would keep a paragraph that only makes a gap.
  withSwitches(changes.length > 0 && hasWords(element) ? changes : [], flow, fill);
}
