/** Amusewiki's `<<<` begins text from right to left, and `>>>` the reverse. Each ends the other. */
import type { Inline, Place, Reporter } from '@pincite/model';

const ISOLATES: Record<string, string> = { '>>>': '\u2066', '<<<': '\u2067' };
const END_OF_ISOLATE = '\u2069';

export const isDirectionMark = (text: string): boolean => Object.hasOwn(ISOLATES, text);

/** The tree has no field for direction, so it is given by Unicode's isolate characters. */
export class Direction {
  #open: { mark: string; place: Place } | undefined;

  /** Returns the character that stands for the mark. */
  turn(mark: string, place: Place): string {
    if (this.#open?.mark === mark) return '';
    this.#open = this.#open ? undefined : { mark, place };
    return this.#open ? (ISOLATES[mark] ?? '') : END_OF_ISOLATE;
  }

  /** Sets a passage in the direction that holds. */
  isolate(nodes: Inline[]): Inline[] {
    const start = this.#open && ISOLATES[this.#open.mark];
    if (!start || nodes.every(({ type }) => type === 'image')) return nodes;
    return [{ type: 'text', value: start }, ...nodes, { type: 'text', value: END_OF_ISOLATE }];
  }

  /** Returns the character that ends a direction which is still open. */
  finish(report: Reporter): string {
    if (!this.#open) return '';
    const { mark, place } = this.#open;
    report.warn(
      'unclosed-tag',
      `${mark} turns the direction of writing, and nothing turns it back`,
      place,
    );
    return END_OF_ISOLATE;
  }
}
