/** Reads the header of a file into fields, whichever generation of the markup it is in. */
import type { Reporter } from '@pincite/model';
import { type Line, looksBlank, placeOf, withoutPrefix } from '../lines.js';
import { HEADING } from '../markers.js';
import { canonicalKey, type Fields } from './keys.js';
import { readSpineHeader } from './spine.js';

export interface Header {
  fields: Fields;
  /** The lines after the header. */
  body: Line[];
  /** Whether headers are written `0~title`, as before SiSU 0.38. */
  isOld: boolean;
}

const VERSION_LINE = /^sisu[ -](?:(?:text|master|insert) )?\d[\d.]*$/i;
const GROUP = /^(?:@([\w.]+):\+?(?=\s|$)|0~([\w.]+))\s*/;
const MEMBER = /^\s*:([\w.]+):\s*/;

class FieldReader {
  readonly fields: Fields = new Map();
  readonly #report: Reporter;
  #group: string | undefined;
  /** The field that a line without a key continues. */
  #open: Line[] | undefined;

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** Takes a line into the header, or says that the header has ended. */
  take(line: Line): boolean {
    if (looksBlank(line)) this.#open = undefined;
    if (looksBlank(line) || /^%+(?:\s|$)/.test(line.text)) return true;
    const group = GROUP.exec(line.text);
    const member = this.#group && !HEADING.test(line.text) ? MEMBER.exec(line.text) : null;
    if (group) {
      this.#group = group[1] ?? group[2] ?? '';
      this.#start(this.#group, line, group[0].length);
    } else if (member) {
      this.#start(`${this.#group}.${member[1]}`, line, member[0].length);
    } else if (this.#open && !/^(?::?[A-D1-6]~|<< )/.test(line.text)) {
      this.#open.push(line);
    } else {
      return this.fields.size === 0 && VERSION_LINE.test(line.text);
    }
    return true;
  }

  #start(written: string, line: Line, length: number): void {
    const [value = line] = withoutPrefix([line], length);
    // The first member may share the line of its group: `@creator: :author: …`.
    if (MEMBER.test(value.text) && !written.includes('.')) {
      this.take(value);
      return;
    }
    const key = canonicalKey(written);
    const earlier = this.fields.get(key) ?? [];
    if (key !== 'links' && value.text && earlier.some(({ text }) => text)) {
      const reason = `The header "${written}" is given twice; both values are kept`;
      this.#report.warn('repeated-header', reason, placeOf([line]));
      earlier.push({ ...value, text: ';' });
    }
    earlier.push(value);
    this.#open = earlier;
    this.fields.set(key, earlier);
  }
}

export function readHeader(lines: Line[], report: Reporter): Header {
  const first = lines.find((line) => !looksBlank(line));
  if (first && /^#\s*SiSU\b/i.test(first.text))
    return { ...readSpineHeader(lines, report), isOld: false };
  const reader = new FieldReader(report);
  const found = lines.findIndex((line) => !reader.take(line));
  const end = found === -1 ? lines.length : found;
  const isOld = lines.slice(0, end).some((line) => line.text.startsWith('0~'));
  return { fields: reader.fields, body: lines.slice(end), isOld };
}
