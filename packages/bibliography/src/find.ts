/** Finds the citations of a tree, and what stands around each. */
import type { Citation, Inline, Link, Node, Note, Place, Root } from '@pincite/model';

export interface Occurrence {
  link: Link;
  citation: Citation;
  place: Place | undefined;
  before: Inline | undefined;
  after: Inline | undefined;
  note: Note | undefined;
  /** How many numbered notes the author has written up to here, the one around it included. */
  notesSoFar: number;
}

export interface Survey {
  occurrences: Occurrence[];
  anchors: Set<string>;
}

export function survey(tree: Root): Survey {
  const found: Survey = { occurrences: [], anchors: new Set() };
  let notesSoFar = 0;
  let place: Place | undefined;
  const visit = (parent: Node, note: Note | undefined): void => {
    if ('anchors' in parent) for (const { name } of parent.anchors ?? []) found.anchors.add(name);
    if ('math' in parent && parent.math?.label) found.anchors.add(parent.math.label);
    if (!('children' in parent)) return;
    const children: Node[] = (parent.type === 'tableCell' && parent.blocks) || parent.children;
    children.forEach((node, index) => {
      place = node.position ?? place;
      if (node.type === 'link' && node.citation) {
        const [before, after] = [children[index - 1], children[index + 1]] as Inline[];
        const { citation } = node;
        found.occurrences.push({ link: node, citation, place, before, after, note, notesSoFar });
      } else if (node.type === 'note') {
        if ((node.series ?? 'number') === 'number') notesSoFar++;
        visit(node, node);
      } else visit(node, note);
    });
  };
  visit(tree, undefined);
  return found;
}
