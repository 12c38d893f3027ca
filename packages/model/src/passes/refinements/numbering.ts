import type { FigureRole } from '../../refinements.js';
import type { Division } from '../../tree.js';

/** What a reference to a numbered figure or equation says. */
export interface Numbered {
  kind: FigureRole | 'equation' | 'callout';
  number: string;
  /** For a callout, its name with `{}` for the number, such as `Theorem {}`. */
  label?: string;
}

/** Counts the figures, tables, listings and equations of one document. */
export class Numbering {
  readonly byAnchor = new Map<string, Numbered>();
  readonly figures: Array<Division & { role: FigureRole }> = [];
  readonly #counts = new Map<string, number>();

  next(kind: string): string {
    const count = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, count);
    return String(count);
  }
}
