import type { OutputFile } from './contracts/format.js';
import type { Reporter } from './diagnostics.js';
import type { Asset, Document } from './document.js';

/** Where an image lies, from the output's folder, for formats that keep images beside them. */
export function assetPath(name: string): string {
  return `images/${name}`;
}

/** The images of a document, as files to write beside an output that links to them. */
export function assetFiles(document: Document): OutputFile[] {
  return [...document.assets.values()].map(({ name, bytes }) => ({
    path: assetPath(name),
    content: bytes,
  }));
}

/**
 * The document for a format whose readers may ignore EXIF orientation. An upright copy has a name
 * of its own, so such a format must take an image's name from `assets`, and not from its node.
 */
export function withUprightImages(document: Document, report: Reporter): Document {
  if (![...document.assets.values()].some(({ upright }) => upright)) return document;
  const uprightOf = (asset: Asset): Asset => {
    const copy = asset.upright ? asset.upright() : asset;
    if (copy) return copy;
    const reason = `${asset.name} cannot be turned as its EXIF data asks; save it upright`;
    report.warn('turned-image', reason);
    return asset;
  };
  const assets = new Map([...document.assets].map(([key, asset]) => [key, uprightOf(asset)]));
  return { ...document, assets, cover: document.cover && assets.get(document.cover.name) };
}
