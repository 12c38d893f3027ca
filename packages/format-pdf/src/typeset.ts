import {
  type Asset,
  type Document,
  type FormatContext,
  type Reporter,
  SILENT,
  walk,
} from '@pincite/model';
import { blocks, noteBody } from './blocks.js';
import type { Design } from './design.js';
import { type Position, withDestinations } from './destinations.js';
import { type Fonts, fontsFor } from './fonts.js';
import { imagePath } from './images.js';
import type { InlineState } from './inlines.js';
import { succeeded, type Typesetting, type TypstJob } from './job.js';
import { costlyFormulas, refusedFormulas } from './math/refusals.js';
import { publication } from './publication.js';
import { atMargin } from './state.js';
import { settingsOf, TEMPLATE } from './template/index.js';
import { call, type Expression, keyword, literal, program } from './typst.js';

type Faults = Pick<InlineState, 'damaged' | 'refused'>;
type Write = (state: InlineState) => Expression;

function assetsOf({ assets, cover }: Document): Asset[] {
  return [...new Set([...assets.values(), ...(cover ? [cover] : [])])];
}

function filesOf(assets: readonly Asset[]): Map<string, Uint8Array> {
  return new Map(assets.map((asset) => [imagePath(asset), asset.bytes]));
}

function* damagedAmong(assets: readonly Asset[], fonts: Fonts): Typesetting<Set<string>> {
  const damaged = new Set<string>();
  for (const asset of assets) {
    const source = program(keyword('none'), '', call('image', [literal(imagePath(asset))]));
    const { error } = yield { source, fonts: fonts.set, files: filesOf([asset]), wantsPdf: true };
    if (error !== undefined) damaged.add(asset.name);
  }
  return damaged;
}

function reportUnshown(document: Document, damaged: ReadonlySet<string>, report: Reporter): void {
  walk(document.tree, (node) => {
    if (node.type !== 'image') return;
    const name = node.url.startsWith('data:') ? 'An embedded image' : `"${node.url}"`;
    const instead = 'the PDF has its description instead';
    if (!node.asset) {
      report.warn('remote-image', `${name} is not fetched; ${instead}`, node.position);
    } else if (damaged.has(node.asset)) {
      report.warn('bad-image', `${name} is damaged; ${instead}`, node.position);
    }
  });
  if (damaged.has(document.cover?.name ?? '')) {
    report.warn('bad-image', 'The cover is damaged, and is left out of the PDF');
  }
}

/** A number that was merged into a passage leads to that passage. */
function withMergedNumbers(positions: Position[], { passagesById }: Document): Position[] {
  return positions.flatMap(([id, page, height]) => {
    const formers = passagesById.get(id)?.node.formerNumbers ?? [];
    const merged = formers.flatMap((each) =>
      each.withdrawnIn === undefined ? `o${each.ocn}` : [],
    );
    return [id, ...merged].map((name): Position => [name, page, height]);
  });
}

export function* typeset(
  document: Document,
  context: FormatContext,
  design: Design,
): Typesetting<Uint8Array> {
  const fonts = yield* fontsFor(document, context.report);
  const assets = assetsOf(document);
  const turnedHeights = new Map<string, number>();
  const sourceOf = (write: Write, faults: Faults, report: Reporter): string => {
    const templateParts = new Set<string>();
    const body = write({
      document,
      context: { ...context, report },
      design,
      fonts,
      ...faults,
      templateParts,
      turnedHeights,
      noteBody,
      nestedBlocks: blocks,
      ...atMargin(document, design),
    });
    const template = [TEMPLATE, ...templateParts].join('\n');
    return program(settingsOf(document, design, fonts), template, body);
  };
  const jobWithout = (faults: Faults, report: Reporter): TypstJob => {
    const source = sourceOf(publication, faults, report);
    return { source, fonts: fonts.set, files: filesOf(assets), label: 'positions', wantsPdf: true };
  };
  const known: Faults = { damaged: new Set(), refused: costlyFormulas(document, context.report) };
  let result = yield jobWithout(known, context.report);
  // Damage past an image's header is rare, so images and formulas are tried only after a failure.
  const hasFailed = result.error !== undefined;
  const damaged = yield* damagedAmong(hasFailed ? assets : [], fonts);
  const trial = (write: Write): TypstJob => ({
    source: sourceOf(write, known, SILENT),
    fonts: fonts.set,
  });
  const refused = hasFailed
    ? yield* refusedFormulas(document, known.refused, trial, context.report)
    : known.refused;
  if (damaged.size > 0 || refused.size > known.refused.size)
    result = yield jobWithout({ damaged, refused }, SILENT);
  const { value, pdf, warnings } = succeeded(result);

  reportUnshown(document, damaged, context.report);
  for (const warning of new Set(warnings)) context.report.warn('typesetting', warning);
  // Typst measures from the top to the baseline; a reader must be shown the line above that.
  const positions = (value as Position[]).map(
    ([id, page, top]): Position => [
      id,
      page,
      (turnedHeights.get(id) ?? design.height) - top + 2.2 * design.fontSize,
    ],
  );
  return withDestinations(pdf as Buffer, withMergedNumbers(positions, document));
}
