import {
  type Document,
  type FormatContext,
  type OutputFile,
  withUprightImages,
} from '@pincite/model';
import { toXml, x } from '@pincite/xml';
import { toZip } from '@pincite/zip';
import { itemsOf } from './items.js';
import { packageDocument } from './package-document.js';

const FOLDER = 'EPUB';
const PACKAGE_DOCUMENT = `${FOLDER}/package.opf`;

function container(): string {
  const rootFile = x('rootfile', {
    'full-path': PACKAGE_DOCUMENT,
    'media-type': 'application/oebps-package+xml',
  });
  const xmlns = 'urn:oasis:names:tc:opendocument:xmlns:container';
  return toXml(x('container', { xmlns, version: '1.0' }, x('rootfiles', {}, rootFile)));
}

export function writeEpub(given: Document, context: FormatContext): OutputFile[] {
  const document = withUprightImages(given, context.report);
  const items = itemsOf(document, context);
  const content = toZip([
    { path: 'mimetype', content: 'application/epub+zip', stored: true },
    { path: 'META-INF/container.xml', content: container() },
    { path: PACKAGE_DOCUMENT, content: packageDocument(document, context, items) },
    ...items.map(({ path, content, mediaType }) => ({
      path: `${FOLDER}/${path}`,
      content,
      stored: mediaType.startsWith('image/') && mediaType !== 'image/svg+xml',
    })),
  ]);
  return [{ path: `${context.name}.epub`, content }];
}
