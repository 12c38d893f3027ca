/** Amusewiki's `<<<` begins text from right to left, and `>>>` the reverse. Each ends the other. */
import type { Place, Reporter, Direction as Way } from '@pincite/model';

const WAYS: Record<string, Way> = { '>>>': 'ltr', '<<<': 'rtl' };

export const isDirectionMark = (text: string): boolean => Object.hasOwn(WAYS, text);

export class Direction {
  #open: { mark: string; place: Place } | undefined;

  /** The direction that holds, if a mark has set one. */
  get current(): Way | undefined {
    return this.#open && WAYS[this.#open.mark];
  }

  turn(mark: string, place: Place): void {
    if (this.#open?.mark !== mark) this.#open = this.#open ? undefined : { mark, place };
  }

  /** Warns of a direction that is still open. */
  finish(report: Reporter): void {
    if (!this.#open) return;
    const { mark, place } = this.#open;
    report.warn(
      'unclosed-tag',
      `${mark} turns the direction of writing, and nothing turns it back`,
      place,
    );
  }
}
