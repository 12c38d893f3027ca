import type { List, ListStyle } from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';
import { STEP } from '../layout.js';
import { cm } from '../odf.js';
import { styleNames } from './style.js';

const BULLETED = 'List_20_1';
const BULLETS = ['•', '–', '◦'];
const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const NUMBERINGS: Record<ListStyle, { name: string; format: string }> = {
  decimal: { name: 'Numbering_20_123', format: '1' },
  'lower-alpha': { name: 'Numbering_20_abc', format: 'a' },
  'upper-alpha': { name: 'Numbering_20_ABC', format: 'A' },
  'lower-roman': { name: 'Numbering_20_ivx', format: 'i' },
  'upper-roman': { name: 'Numbering_20_IVX', format: 'I' },
};

export function listStyleName({ ordered, style }: List): string {
  return ordered ? NUMBERINGS[style ?? 'decimal'].name : BULLETED;
}

function position(level: number): XmlContent {
  const alignment = x('style:list-level-label-alignment', {
    'text:label-followed-by': 'listtab',
    'text:list-tab-stop-position': cm(level * STEP),
    'fo:margin-left': cm(level * STEP),
    'fo:text-indent': cm(-STEP),
  });
  const mode = { 'text:list-level-position-and-space-mode': 'label-alignment' };
  return x('style:list-level-properties', mode, alignment);
}

export function listStyles(): XmlContent {
  const bullets = LEVELS.map((level) => {
    const bullet = BULLETS[(level - 1) % BULLETS.length];
    const attributes = { 'text:level': level, 'text:bullet-char': bullet };
    return x('text:list-level-style-bullet', attributes, position(level));
  });
  const numbered = Object.values(NUMBERINGS).map(({ name, format }) => {
    const label = { 'style:num-format': format, 'style:num-suffix': '.' };
    const levels = LEVELS.map((level) =>
      x('text:list-level-style-number', { 'text:level': level, ...label }, position(level)),
    );
    return x('text:list-style', styleNames(name), levels);
  });
  return [x('text:list-style', styleNames(BULLETED), bullets), numbered];
}

/** A list style that counts nothing, and gives each item the same label. */
export function fixedLabelStyle(name: string, label: string): XmlContent {
  const fixed = { 'style:num-format': '', 'style:num-suffix': label };
  const levels = LEVELS.map((level) =>
    x('text:list-level-style-number', { 'text:level': level, ...fixed }, position(level)),
  );
  return x('text:list-style', { 'style:name': name }, levels);
}
