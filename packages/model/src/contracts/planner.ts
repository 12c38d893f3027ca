/** How a markup whose documents order themselves accounts for the order. */

import type { SourceText } from '../source-text.js';
import type { Place } from '../tree.js';
import type { ParseContext } from './parser.js';

export interface Plan {
  /** The ids of the units, in reading order. */
  order: string[];
  /** The total weight of the forward dependencies. */
  cost: number;
  /** `exact` if no order costs less; `heuristic` if one might. */
  method: 'exact' | 'heuristic';
  contents: PlanEntry[];
  dependencies: PlanDependency[];
  /** Draws the dependencies as an SVG document. */
  draw(): Promise<string>;
}

export interface PlanEntry {
  /** Absent for a section that the author has not named. */
  id?: string;
  title: string;
  /** Present only in a section, which holds units and is none itself. */
  entries?: PlanEntry[];
}

export interface PlanDependency {
  /** The unit that needs the other. */
  from: string;
  to: string;
  weight: number;
  /** Whether `to` is read after `from`. */
  forward: boolean;
  place?: Place | undefined;
}

/** Gives the plan by which the markup's parser orders the same source. */
export type Planner = (source: SourceText, context: ParseContext) => Plan;
