/** Finds a size and a page at which no word of a table is split. */
import { fitColumns, type Table, type TableGrid, tableGrid } from '@pincite/model';
import { turnedWidth } from '../layout.js';
import { CM_PER_POINT } from '../measure.js';
import { inPassage, type State } from '../state.js';
import { columnNeeds, type Need } from './needs.js';
import { marginOf } from './styles.js';

export const TABLE_SIZE = 10;
/** What a table leaves of the page's first margin, in centimetres. The other holds the numbers. */
const EDGE = 1.2;

/** Right-to-left text and its digits take whichever font the system has, and that may be broad. */
const RIGHT_TO_LEFT_ALLOWANCE = 1.15;

/** Lengths are in centimetres, and the size is in points. */
interface Setting {
  size: number;
  margin: number;
  room: number;
  isTurned: boolean;
}

/** Some columns of a table, by their positions, and the width of each. */
export interface Part {
  columns: number[];
  widths: number[];
}

export interface Fit extends Setting {
  padding: number;
  /** A table that no page can hold is written as several, which repeat its first column. */
  parts: Part[];
}

const sum = (values: number[]): number => values.reduce((one, other) => one + other, 0);
const paddingAt = (size: number): number => (size < 9 ? 0.08 : 0.12);

function inCentimetres(needs: Need[], size: number): Need[] {
  const width = (ems: number): number => ems * size * CM_PER_POINT + 2 * paddingAt(size) + 0.02;
  return needs.map(({ least, wanted }) => ({ least: width(least), wanted: width(wanted) }));
}

const leastWidth = (needs: Need[]): number => sum(needs.map(({ least }) => least));

/** The settings to try, from the least disturbing on. A cell or box has no margins and no pages. */
function settingsFor(state: State): Setting[] {
  const margin = marginOf(state);
  const at = (sizes: number[], place: Omit<Setting, 'size'>): Setting[] =>
    sizes.map((size) => ({ size, ...place }));
  const within = { margin, room: state.room - margin, isTurned: false };
  if (state.inCell) return at([10, 9, 8, 7], within);
  const gained = state.layout.margin - EDGE;
  return [
    ...at([10, 9, 8], within),
    ...at([8], { margin: -gained, room: state.room + gained, isTurned: false }),
    ...at([10, 9, 8, 7], { margin: 0, room: turnedWidth(state.layout), isTurned: true }),
  ];
}

/** Runs of columns that stay together, since a cell spans them. */
function joinedColumns({ columns, rows }: TableGrid): number[][] {
  const joined = new Set<number>();
  for (const { column, columnSpan } of rows.flatMap(({ cells }) => cells))
    for (let next = 1; next < columnSpan; next++) joined.add(column + next);
  const runs: number[][] = [];
  for (const column of columns.keys()) {
    if (!joined.has(column)) runs.push([]);
    runs.at(-1)?.push(column);
  }
  return runs;
}

function partsOf(grid: TableGrid, needs: Need[], room: number): Part[] {
  const needsOf = (columns: number[]): Need[] => columns.flatMap((column) => needs[column] ?? []);
  const [first = [], ...runs] = joinedColumns(grid);
  const repeated = leastWidth(needsOf(first)) < room / 2 ? first : [];
  const parts = [first];
  for (const run of runs) {
    const longer = [...(parts.at(-1) ?? []), ...run];
    if (leastWidth(needsOf(longer)) <= room) parts[parts.length - 1] = longer;
    else parts.push([...repeated, ...run]);
  }
  return parts.map((columns) => {
    const widths = fitColumns(needsOf(columns), room);
    const scale = room / sum(widths);
    return { columns, widths: widths.map((width) => width * scale) };
  });
}

export function fitTable(grid: TableGrid, state: State): Fit {
  const needs = columnNeeds(grid, state.direction === 'rtl' ? RIGHT_TO_LEFT_ALLOWANCE : 1);
  const margin = marginOf(state);
  const usual = { size: TABLE_SIZE, margin, room: state.room - margin, isTurned: false };
  const widths = grid.columns.map(({ share }) => Math.max(0.01, usual.room * share));
  if (inCentimetres(needs, usual.size).every(({ least }, at) => least <= (widths[at] ?? 0)))
    return {
      ...usual,
      padding: paddingAt(usual.size),
      parts: [{ columns: [...widths.keys()], widths }],
    };
  const settings = settingsFor(state);
  const fitting = settings.find(({ size, room }) => leastWidth(inCentimetres(needs, size)) <= room);
  const setting = fitting ?? { ...usual, ...settings.at(-1), size: 8 };
  const parts = partsOf(grid, inCentimetres(needs, setting.size), setting.room);
  return { ...setting, padding: paddingAt(setting.size), parts };
}

export const turnsPage = (node: Table, state: State): boolean =>
  !state.inNote && fitTable(tableGrid(node), inPassage(node, state)).isTurned;
