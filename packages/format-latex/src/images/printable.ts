/** TeX reads only PNG and JPEG, so other images are drawn as PNG before a document is written. */
import {
  type Asset,
  type Document,
  type FormatContext,
  type OutputFile,
  withUprightImages,
} from '@pincite/model';

const DRAWABLE = new Set(['image/gif', 'image/svg+xml']);
/** Letters of scripts that the fonts for drawings lack, and HTML, which only a browser can set. */
const BEYOND_DRAWING =
  /<foreignObject|>[^<>]*?[^\P{L}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Armenian}\p{sc=Georgian}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Common}]/u;

type Writer = (document: Document, context: FormatContext) => OutputFile[];

function mayLoseText({ mediaType, bytes }: Asset): boolean {
  return mediaType === 'image/svg+xml' && BEYOND_DRAWING.test(new TextDecoder().decode(bytes));
}

/** An image that cannot be drawn stays as it is, and is reported where the text shows it. */
async function printable(asset: Asset, { report }: FormatContext): Promise<Asset> {
  if (!DRAWABLE.has(asset.mediaType)) return asset;
  const { toPng } = await import('#png');
  const bytes = await toPng(asset);
  if (!bytes) return asset;
  if (mayLoseText(asset)) {
    const reason = `${asset.name} has text that may not be drawn; turn that text into paths`;
    report.warn('missing-glyph', reason, undefined);
  }
  return {
    ...asset,
    name: `${asset.name.replaceAll('.', '-')}.png`,
    mediaType: 'image/png',
    bytes,
  };
}

export function withPrintableImages(
  write: Writer,
): (document: Document, context: FormatContext) => Promise<OutputFile[]> {
  return async (given, context) => {
    const document = withUprightImages(given, context.report);
    const assets = new Map<string, Asset>();
    for (const [key, asset] of document.assets) assets.set(key, await printable(asset, context));
    return write({ ...document, assets }, context);
  };
}
