/** What a page hides from its readers is not published. */
import type { Reporter } from '@pincite/model';
import {
  attribute,
  type Content,
  type Element,
  IGNORED,
  replaceElements,
  standIn,
} from './elements.js';
import { styleOf } from './styles.js';

/** Readers reach these by searching the page, by choosing a tab, or by unfolding them. */
function isFolded(element: Element): boolean {
  return (
    attribute(element, 'hidden') === 'until-found' ||
    attribute(element, 'role') === 'tabpanel' ||
    /\b(?:callout-content|mw-collapsible-content|NavContent)\b/.test(attribute(element, 'class'))
  );
}

function isHidden(element: Element): boolean {
  if (element.hosted || element.attributes.size === 0 || IGNORED.has(element.name)) return false;
  const display = styleOf(element, 'display');
  return (
    (display ? display === 'none' : element.attributes.has('hidden')) ||
    styleOf(element, 'visibility') === 'hidden'
  );
}

function hasMatter(content: Content): boolean {
  if (content.type !== 'element') return !('value' in content) || content.value.trim() !== '';
  if (content.name === 'script' || content.name === 'style') return false;
  return content.name === 'img' || content.note !== undefined || content.children.some(hasMatter);
}

/** Takes hidden elements out, and returns those that held something. */
export function removeHidden(root: Element, isSpared?: (element: Element) => boolean): Element[] {
  const removed: Element[] = [];
  replaceElements(root, (element) => {
    if (!isHidden(element) || isFolded(element) || isSpared?.(element)) return undefined;
    if (hasMatter(element)) removed.push(element);
    return standIn(element);
  });
  return removed;
}

export function reportHidden([first, ...others]: Element[], report: Reporter): void {
  if (!first) return;
  const subject = others.length === 0 ? 'is' : `and ${others.length} more that the page hides are`;
  report.warn('hidden-left-out', `This hidden <${first.name}> ${subject} left out`, first.position);
}
