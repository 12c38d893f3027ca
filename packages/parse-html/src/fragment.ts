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
import { prepare } from './prepare.js';

export { quotationMarks } from './quotation-marks.js';

export interface FragmentContext {
  report: Reporter;
  /** Where the fragment begins in its file. */
  place?: Place | undefined;
  /** The language of the document, if it is known. */
  language?: string | undefined;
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

function builderFor({ report, place }: FragmentContext): TreeBuilder {
  const builder = new TreeBuilder(report);
  if (place) builder.root.position = place;
  return builder;
}

function blocksFrom(
  builder: TreeBuilder,
  context: FragmentContext,
  isWithinPassage = false,
): Block[] {
  const { report, language } = context;
  if (builder.hasTags) prepare(builder.root, report);
  return convert(builder.root, report, { locale: { language }, isWithinPassage });
}

export function createFragment(context: FragmentContext): Fragment {
  const builder = builderFor(context);
  return Object.assign(builder, { blocks: () => blocksFrom(builder, context) });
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
  const builder = builderFor(context);
  builder.html(html, builder.root.position);
  const blocks = blocksFrom(builder, context, true);
  takeAnchors(blocks, context.anchors ?? []);
  return linesOf(blocks);
}
