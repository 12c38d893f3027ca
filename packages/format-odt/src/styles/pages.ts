import type { Document } from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';
import { type Layout, TURNED_MARGIN, VERTICAL_MARGIN } from '../layout.js';
import { cm } from '../odf.js';
import { styleNames } from './style.js';

export function writingMode({ direction }: Pick<Document, 'direction'>): string {
  return direction === 'rtl' ? 'rl-tb' : 'lr-tb';
}

function pageLayout(
  name: string,
  document: Document,
  { width, height, margin }: Layout,
): XmlContent {
  const page = {
    'fo:page-width': cm(width),
    'fo:page-height': cm(height),
    'style:print-orientation': width > height ? 'landscape' : undefined,
    'fo:margin-top': cm(VERTICAL_MARGIN),
    'fo:margin-bottom': cm(VERTICAL_MARGIN),
    'fo:margin-left': cm(margin),
    'fo:margin-right': cm(margin),
    'style:writing-mode': writingMode(document),
  };
  const rule = x('style:footnote-sep', {
    'style:width': '0.015cm',
    'style:rel-width': '25%',
    'style:line-style': 'solid',
    'style:color': '#000000',
    'style:distance-before-sep': '0.3cm',
    'style:distance-after-sep': '0.15cm',
  });
  const band = (gap: string): XmlContent =>
    x('style:header-footer-properties', { 'fo:min-height': '1.2cm', [gap]: '0.7cm' });
  return x(
    'style:page-layout',
    { 'style:name': name },
    x('style:page-layout-properties', page, rule),
    x('style:header-style', {}, band('fo:margin-bottom')),
    x('style:footer-style', {}, band('fo:margin-top')),
  );
}

export function pageLayouts(
  document: Document,
  layout: Layout,
  hasTurnedPages: boolean,
): XmlContent {
  const turned = { ...layout, width: layout.height, height: layout.width, margin: TURNED_MARGIN };
  return [
    pageLayout('Page', document, layout),
    hasTurnedPages && pageLayout('Turned', document, turned),
  ];
}

/** The first page has no running head and no page number. */
export function masterPages({ title }: Document, hasTurnedPages: boolean): XmlContent {
  const layout = { 'style:page-layout-name': 'Page' };
  const number = x('text:page-number', { 'text:select-page': 'current' });
  const bands = [
    x('style:header', {}, x('text:p', { 'text:style-name': 'Header' }, title)),
    x('style:footer', {}, x('text:p', { 'text:style-name': 'Footer' }, number)),
  ];
  const turned = { 'style:name': 'Landscape', 'style:page-layout-name': 'Turned' };
  return [
    x('style:master-page', { 'style:name': 'Standard', ...layout }, bands),
    hasTurnedPages && x('style:master-page', turned, bands),
    x('style:master-page', {
      ...styleNames('First_20_Page'),
      ...layout,
      'style:next-style-name': 'Standard',
    }),
  ];
}
