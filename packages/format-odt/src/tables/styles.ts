import type { Direction } from '@pincite/model';
import { x } from '@pincite/xml';
import { STEP } from '../layout.js';
import { cm } from '../odf.js';
import { automaticStyle, type State, takeBreak, takePageStyle } from '../state.js';
import { writingMode } from '../styles/pages.js';

export function tableStyle(
  family: 'table' | 'table-column' | 'table-row' | 'table-cell',
  properties: Record<string, string | undefined>,
  state: State,
  page?: string,
): string {
  return automaticStyle(family + JSON.stringify([properties, page]), state, (name) =>
    x(
      'style:style',
      { 'style:name': name, 'style:family': family, 'style:master-page-name': page },
      x(`style:${family}-properties`, properties),
    ),
  );
}

/** How far the lists and quotations around a table indent it, in centimetres. */
export const marginOf = ({ indent, room }: State): number => Math.min(indent * STEP, room / 2);

/** The style of a whole table. */
export function tableFrame(
  { width, margin, direction }: { width: number; margin: number; direction?: Direction },
  state: State,
): string {
  const frame = {
    'style:width': cm(width),
    'table:align': 'left',
    'fo:margin-left': cm(margin),
    'fo:margin-top': '0.2cm',
    'fo:margin-bottom': state.keepsWithNext ? '0.1cm' : '0.45cm',
    'fo:break-before': takeBreak(state),
    'fo:keep-with-next': state.keepsWithNext ? 'always' : undefined,
    'style:may-break-between-rows': state.keepsTogether ? 'false' : undefined,
    'style:writing-mode': direction && writingMode({ direction }),
    'table:border-model': 'collapsing',
  };
  return tableStyle('table', frame, state, takePageStyle(state));
}
