/** HTML within another markup. Nothing that could run passes into the tree. */
import {
  type Anchor,
  type Block,
  type Inline,
  linesOf,
  type Place,
  placeAt,
  type Reporter,
} from '@pincite/model';
import { TreeBuilder } from './builder.js';
import { takeAnchors } from './children.js';
import { convert } from './convert.js';

export interface FragmentContext {
  report: Reporter;
  /** Where the fragment begins in its file. */
  place?: Place | undefined;
}

/** For markups whose own structure and HTML interleave, as in `<b>*one*</b>`. */
export interface Fragment {
  /** Adds HTML. Its tags may be closed by later HTML. */
  html(text: string, place: Place): void;
  /** Opens an element of the host markup, by its name in HTML. No tag can close it. */
  open(name: string, place: Place, attributes?: ReadonlyMap<string, string>): void;
  /** Opens a run of blocks, which `finish` may replace, as with a division that holds them. */
  wrap(place: Place, finish: (blocks: Block[]) => Block[]): void;
  /** Closes what `open` or `wrap` last opened, and every tag left open within it. */
  close(): void;
  /** Adds a finished node. */
  add(node: Inline): void;
  blocks(): Block[];
}

export function createFragment({ report, place }: FragmentContext): Fragment {
  const builder = new TreeBuilder(report);
  if (place) builder.root.position = place;
  return Object.assign(builder, { blocks: () => convert(builder.root, report) });
}

/** Text that stands in no block becomes paragraphs. */
export function htmlToBlocks(html: string, context: FragmentContext): Block[] {
  const fragment = createFragment(context);
  fragment.html(html, context.place ?? placeAt(undefined, 1));
  return fragment.blocks();
}

/** Blocks become lines, and the ends are trimmed. Names of elements are added to `anchors`. */
export function htmlToInlines(
  html: string,
  context: FragmentContext & { anchors?: Anchor[] },
): Inline[] {
  const fragment = new TreeBuilder(context.report);
  fragment.root.position = context.place ?? fragment.root.position;
  fragment.html(html, fragment.root.position);
  const blocks = convert(fragment.root, context.report, { isWithinPassage: true });
  takeAnchors(blocks, context.anchors ?? []);
  return linesOf(blocks);
}
