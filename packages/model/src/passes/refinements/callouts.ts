import type { Labels } from '../../labels/en.js';
import type { Division, Node, Paragraph } from '../../tree.js';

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

/** Gives a title to a callout whose author wrote none. */
export function nameCallout(callout: CalloutNode, labels: Labels): void {
  const title = titleOf(callout);
  if (title?.children.length !== 0) return;
  title.children = [{ type: 'text', value: defaultTitle(callout, labels), generated: true }];
}
