import type { Labels } from '../../labels/en.js';
import type { Division, Node, Paragraph } from '../../tree.js';
import type { Numbering } from './numbering.js';

type CalloutNode = Division & { role: 'callout' | 'details' | 'tab' };

const ROLES: ReadonlySet<string> = new Set(['callout', 'details', 'tab']);

export type CalloutKind = 'note' | 'tip' | 'important' | 'warning' | 'caution';

/** The names that markups give to callouts, under the kind whose look they take. */
const NAMES: Record<CalloutKind, readonly string[]> = {
  note: [],
  tip: ['hint', 'success', 'check', 'done'],
  important: ['attention'],
  warning: ['warn', 'question', 'help', 'faq'],
  caution: ['danger', 'error', 'failure', 'fail', 'missing', 'bug'],
};

const isKind = (name: string): name is CalloutKind => Object.hasOwn(NAMES, name);

/** Which of five looks a callout takes, whatever its name. */
export function calloutKindOf({ name = 'note' }: Division): CalloutKind {
  if (isKind(name)) return name;
  const kinds = Object.keys(NAMES).filter(isKind);
  return kinds.find((kind) => NAMES[kind].includes(name)) ?? 'note';
}

export const isCallout = (node: Node): node is CalloutNode =>
  node.type === 'division' && ROLES.has(node.role);

export function titleOf({ children: [first] }: Division): Paragraph | undefined {
  return first?.type === 'paragraph' && first.role === 'title' ? first : undefined;
}

export function shapeCallout(callout: CalloutNode): void {
  const title = titleOf(callout);
  if (!title) {
    callout.children.unshift({ type: 'paragraph', role: 'title', numbering: 'none', children: [] });
    return;
  }
  // A tree that was compiled before may have a generated title, in another language.
  title.children = title.children.filter((node) => node.type !== 'text' || !node.generated);
}

function defaultTitle({ role, name }: CalloutNode, labels: Labels): string {
  if (!name) return role === 'callout' ? labels.note : labels.details;
  return isKind(name) ? labels[name] : name.charAt(0).toUpperCase() + name.slice(1);
}

/** Callouts of one name count together, as theorems do. The anchors of the title refer to the number. */
function numberCallout(
  callout: CalloutNode,
  title: Paragraph,
  numbering: Numbering,
  labels: Labels,
): void {
  const label = `${defaultTitle(callout, labels)}\u00a0{}`;
  const number = numbering.next(label);
  callout.number = number;
  const name = label.replace('{}', number);
  const value = title.children.length > 0 ? labels.beforeCaption.replace('{}', () => name) : name;
  title.children.unshift({ type: 'text', value, generated: true });
  for (const anchor of title.anchors ?? [])
    numbering.byAnchor.set(anchor.name, { kind: 'callout', number, label });
}

/** Gives a callout its number, or a title if its author wrote none. */
export function nameCallout(callout: CalloutNode, numbering: Numbering, labels: Labels): void {
  const title = titleOf(callout);
  if (title && callout.numbered) numberCallout(callout, title, numbering, labels);
  if (title?.children.length !== 0) return;
  title.children = [{ type: 'text', value: defaultTitle(callout, labels), generated: true }];
}
