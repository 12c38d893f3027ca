import type { Document } from '@pincite/model';
import { onLines, type XmlAttributes, type XmlContent, x } from '@pincite/xml';
import type { Layout } from '../layout.js';
import { odfFile } from '../odf.js';
import { languageProperties } from './language.js';
import { listStyles } from './lists.js';
import { paragraphLooks, textLooks } from './looks.js';
import { masterPages, pageLayouts, writingMode } from './pages.js';
import { namedStyles, styleNames, textProperties } from './style.js';

export function fonts(): XmlContent {
  const face = (name: string, generic: string, pitch: string): XmlContent =>
    x('style:font-face', {
      'style:name': name,
      'svg:font-family': `'${name}'`,
      'style:font-family-generic': generic,
      'style:font-pitch': pitch,
    });
  return x(
    'office:font-face-decls',
    {},
    face('Liberation Serif', 'roman', 'variable'),
    face('Liberation Mono', 'modern', 'fixed'),
  );
}

function defaults(document: Document, layout: Layout): XmlContent {
  const text = { 'style:font-name': 'Liberation Serif', ...languageProperties(document.language) };
  return x(
    'style:default-style',
    { 'style:family': 'paragraph' },
    x('style:paragraph-properties', {
      'fo:orphans': 2,
      'fo:widows': 2,
      'fo:text-align': document.direction === 'rtl' ? 'end' : undefined,
      'style:writing-mode': writingMode(document),
    }),
    textProperties({ size: layout.fontSize, text }),
  );
}

function frameStyles({ refinements }: Document): XmlContent {
  const frame = (name: string, properties: XmlAttributes): XmlContent =>
    x(
      'style:style',
      { ...styleNames(name), 'style:family': 'graphic' },
      x('style:graphic-properties', { 'fo:border': 'none', 'fo:padding': '0cm', ...properties }),
    );
  return [
    frame('Graphics', { 'style:vertical-pos': 'top', 'style:vertical-rel': 'baseline' }),
    refinements.has('formula') &&
      frame('Formula', {
        'fo:margin-left': '0cm',
        'fo:margin-right': '0cm',
        'draw:fill': 'none',
      }),
    frame('Citation_20_Frame', {
      'draw:fill': 'none',
      'draw:opacity': '0%',
      'style:wrap': 'run-through',
      'style:flow-with-text': 'false',
      'style:horizontal-pos': 'from-left',
      'style:horizontal-rel': 'page-end-margin',
      'style:vertical-pos': 'middle',
      'style:vertical-rel': 'char',
    }),
  ];
}

export function stylesFile(document: Document, layout: Layout, hasTurnedPages: boolean): string {
  const notes = x('text:notes-configuration', {
    'text:note-class': 'footnote',
    'text:default-style-name': 'Footnote',
    'text:citation-style-name': 'Footnote_20_Symbol',
    'text:citation-body-style-name': 'Footnote_20_anchor',
    'style:num-format': '1',
  });
  const styles = onLines(
    defaults(document, layout),
    namedStyles('paragraph', paragraphLooks(layout, document)),
    namedStyles('text', textLooks(document)),
    frameStyles(document),
    listStyles(),
    notes,
  );
  return odfFile(
    'office:document-styles',
    fonts(),
    x('office:styles', {}, styles),
    x('office:automatic-styles', {}, pageLayouts(document, layout, hasTurnedPages)),
    x('office:master-styles', {}, masterPages(document, hasTurnedPages)),
  );
}
