/** Puts the list of works where its author wants it. */
import {
  type Anchor,
  type Block,
  type Heading,
  isPassage,
  labelsFor,
  type Node,
  oneLine,
  type Paragraph,
  type PassageNode,
  passageNodes,
  type Root,
  textOf,
  walk,
} from '@pincite/model';
import { text } from './links.js';

const MARKER = 'refs';
const TITLES = new Set(
  `references, reference list, bibliography, works cited, literature, literature cited, sources,
  literatur, literaturverzeichnis, quellen, quellenverzeichnis, références, referencias, referências,
  riferimenti, referenties, literatuur, referències, referințe, literatura, piśmiennictwo,
  литература, список литературы, 参考文献, 參考文獻, 참고문헌, المراجع`.split(/,\s+/),
);

/** A place between blocks. */
interface Gap {
  siblings: Block[];
  index: number;
}

/** The name of an empty element goes to the passage after it, or to the last if none follows. */
function standsBefore({ position: marker }: Anchor, { position, type }: PassageNode): boolean {
  if (!marker || !position) return type !== 'heading';
  return marker.file !== position.file || marker.start.line < position.start.line;
}

/** The entries take the name, unless a heading has it as its own. */
function gapAtMarker(tree: Root, entries: Paragraph[]): Gap | undefined {
  for (const [index, block] of tree.children.entries()) {
    for (const passage of passageNodes(block)) {
      const marker = passage.anchors?.find(({ name }) => name === MARKER);
      if (!marker) continue;
      const isBefore = standsBefore(marker, passage);
      if (isBefore || passage.type !== 'heading') {
        passage.anchors = passage.anchors?.filter((anchor) => anchor !== marker);
        entries[0]?.anchors?.push(marker);
      }
      return { siblings: tree.children, index: isBefore ? index : index + 1 };
    }
  }
  return undefined;
}

function gapInDivision(tree: Root): Gap | undefined {
  let gap: Gap | undefined;
  walk(tree, (node: Node) => {
    if (node.type === 'division' && [MARKER, 'bibliography'].includes(node.role))
      gap ??= { siblings: node.children, index: node.children.length };
    return !isPassage(node);
  });
  return gap;
}

function isTitleOfList(heading: Heading, label: string): boolean {
  const title = oneLine(textOf(heading))
    .toLowerCase()
    .replace(/^[\d. ]+|[:.]$/g, '');
  return TITLES.has(title) || title === label.toLowerCase();
}

/** The last empty section that has a fitting title, or else an empty one that ends the document. */
function gapUnderHeading({ children }: Root, label: string): Gap | undefined {
  const isEmptySection = (block: Block, index: number): block is Heading => {
    const next = children[index + 1];
    if (block.type !== 'heading' || block.rank === 'title') return false;
    return (
      !next || next.type === 'pageBreak' || (next.type === 'heading' && next.depth <= block.depth)
    );
  };
  const index = children.findLastIndex(
    (block, at) => isEmptySection(block, at) && isTitleOfList(block, label),
  );
  if (index !== -1) return { siblings: children, index: index + 1 };
  const last = children.at(-1);
  return last && isEmptySection(last, children.length - 1)
    ? { siblings: children, index: children.length }
    : undefined;
}

/** The heading is as deep as the document's chapters. */
function gapAtEnd({ children }: Root, label: string): Gap {
  const depth = children.reduce<Heading['depth'] | undefined>(
    (least, block) =>
      block.type === 'heading' && !block.rank && block.depth < (least ?? 7) ? block.depth : least,
    undefined,
  );
  children.push({ type: 'heading', depth: depth ?? 1, plain: true, children: [text(label)] });
  return { siblings: children, index: children.length };
}

export function insertList(tree: Root, entries: Paragraph[], language: string): void {
  const [last] = entries.slice(-1);
  if (!last) return;
  const label = labelsFor(language).bibliography;
  const { siblings, index } =
    gapInDivision(tree) ??
    gapAtMarker(tree, entries) ??
    gapUnderHeading(tree, label) ??
    gapAtEnd(tree, label);
  for (const block of [...entries, ...siblings.splice(index)]) siblings.push(block);
  // Citing one more work must not move the numbers of the text after the list.
  if (passageNodes(tree).findLast(({ numbering }) => numbering !== 'none') !== last)
    for (const entry of entries) entry.numbering = 'inserted';
}
