/** Names the keys of `@make` that have no effect here. */
import type { Reporter } from '@pincite/model';
import { placeOf } from '../lines.js';
import { type Fields, writtenValue } from './keys.js';

const HONOURED = new Set([
  ...['bold', 'italics', 'emphasis', 'substitute', 'headings', 'num_top', 'levels', 'breaks'],
  ...['home_button_text', 'footer', 'cover_image', 'papersize', 'manpage'],
]);

const REASONS = new Map([
  ['home_button_image', 'pages link home by text, which :home_button_text: gives'],
  ['texpdf_font', 'a PDF is set in the fonts that come with Pincite'],
  ['skin', 'skins are Ruby, and are not run'],
]);

export function warnOfIgnoredKeys(fields: Fields, report: Reporter): void {
  for (const [key, lines] of fields) {
    const name = /^make\.(.+)/.exec(key)?.[1];
    if (!name || HONOURED.has(name) || !writtenValue(lines)) continue;
    const what = name === 'home_button_image' ? 'The image of' : 'The setting';
    const why = REASONS.get(name) ?? 'Pincite has no such setting';
    report.warn('ignored-header', `${what} :${name}: is not used: ${why}`, placeOf(lines));
  }
}
