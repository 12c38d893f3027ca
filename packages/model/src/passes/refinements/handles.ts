import type { Link, Node, Text } from '../../tree.js';

/** A citation that no bibliography has replaced, and that may be anyone's `@name`. */
const isHandle = (node: Node): node is Link =>
  node.type === 'link' &&
  node.url === '' &&
  node.citation !== undefined &&
  (node.optional === true || node.citation.works.every(({ form }) => form === 'author'));

const isPlain = (node: Node | undefined): node is Text =>
  node?.type === 'text' && !node.generated && !node.language && !node.direction && !node.ruby;

/** Makes each handle part of the text around it, so that no output and no PO file shows a seam. */
export function joinHandles(parent: { children: Node[] }): void {
  if (!parent.children.some(isHandle)) return;
  const joined: Node[] = [];
  for (const node of parent.children.flatMap((each): Node[] =>
    isHandle(each) ? each.children : [each],
  )) {
    const last = joined.at(-1);
    if (isPlain(last) && isPlain(node)) last.value += node.value;
    else joined.push(node);
  }
  parent.children = joined;
}
