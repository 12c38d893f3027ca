/** What all the XML files of an OpenDocument package share. */
import { onLines, toXml, type XmlContent, x } from '@pincite/xml';

const OASIS = 'urn:oasis:names:tc:opendocument:xmlns';

const NAMESPACES = {
  'xmlns:office': `${OASIS}:office:1.0`,
  'xmlns:style': `${OASIS}:style:1.0`,
  'xmlns:text': `${OASIS}:text:1.0`,
  'xmlns:table': `${OASIS}:table:1.0`,
  'xmlns:draw': `${OASIS}:drawing:1.0`,
  'xmlns:fo': `${OASIS}:xsl-fo-compatible:1.0`,
  'xmlns:svg': `${OASIS}:svg-compatible:1.0`,
  'xmlns:meta': `${OASIS}:meta:1.0`,
  'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
};

export const MEDIA_TYPE = 'application/vnd.oasis.opendocument.text';
const FORMULA_TYPE = 'application/vnd.oasis.opendocument.formula';

export interface PackageFile {
  path: string;
  mediaType: string;
  content: string | Uint8Array;
  stored?: boolean;
}

export function odfFile(rootName: string, ...content: XmlContent[]): string {
  return toXml(x(rootName, { ...NAMESPACES, 'office:version': '1.3' }, onLines(content)));
}

const SETTING_TYPES: Record<string, string> = {
  boolean: 'boolean',
  number: 'short',
  string: 'string',
};

/** ODF leaves the names of settings to each program. These are LibreOffice's. */
export function settingsFile(settings: Record<string, boolean | number | string>): string {
  const items = Object.entries(settings).map(([name, value]) =>
    x(
      'config:config-item',
      { 'config:name': name, 'config:type': SETTING_TYPES[typeof value] },
      String(value),
    ),
  );
  const attributes = {
    'xmlns:office': NAMESPACES['xmlns:office'],
    'xmlns:config': `${OASIS}:config:1.0`,
    'xmlns:ooo': 'http://openoffice.org/2004/office',
    'office:version': '1.3',
  };
  const set = x('config:config-item-set', { 'config:name': 'ooo:configuration-settings' }, items);
  return toXml(x('office:document-settings', attributes, x('office:settings', {}, set)));
}

export function manifest(files: readonly PackageFile[], formulaFolders: readonly string[]): string {
  const entry = (path: string, mediaType: string, version?: string): XmlContent =>
    x('manifest:file-entry', {
      'manifest:full-path': path,
      'manifest:version': version,
      'manifest:media-type': mediaType,
    });
  const attributes = { 'xmlns:manifest': `${OASIS}:manifest:1.0`, 'manifest:version': '1.3' };
  const entries = [
    files.map(({ path, mediaType }) => entry(path, mediaType)),
    formulaFolders.map((folder) => entry(`${folder}/`, FORMULA_TYPE, '1.3')),
  ];
  return toXml(x('manifest:manifest', attributes, onLines(entry('/', MEDIA_TYPE, '1.3'), entries)));
}

export function cm(length: number): string {
  return `${Math.round(length * 1000) / 1000}cm`;
}

/** ODF collapses white space, so tabs, line ends and runs of spaces are elements. */
export function verbatim(text: string): XmlContent {
  return text.split(/(\n|\t|(?<![^\n\t]) +| {2,})/).map((piece, position) => {
    if (position % 2 === 0) return piece;
    if (piece === '\n') return x('text:line-break');
    return piece === '\t' ? x('text:tab') : x('text:s', { 'text:c': piece.length });
  });
}

export function hyperlink(href: string, style: string, content: XmlContent): XmlContent {
  const styles = { 'text:style-name': style, 'text:visited-style-name': style };
  return x('text:a', { 'xlink:type': 'simple', 'xlink:href': href, ...styles }, content);
}
