import type { Labels } from '../../labels/en.js';
import type { Link } from '../../tree.js';
import type { Target } from '../anchors.js';
import type { Numbered } from './numbering.js';

/** A number, and the label that names it, with `{}` in its place. */
type Named = [label: string, number: string];

function namedNumber({ passage, note }: Target, labels: Labels): Named | undefined {
  if (note) return undefined;
  const { node, ocn } = passage;
  if (node.type !== 'heading') return ocn ? ['¶\u00a0{}', ocn] : undefined;
  if (!node.number) return undefined;
  return [labels.section, node.number];
}

/** What a reference reads. A heading that has no number is named by its title. */
export function referenceText(
  form: NonNullable<Link['reference']>,
  target: Target,
  numbered: Numbered | undefined,
  labels: Labels,
): string | undefined {
  const named: Named | undefined = numbered
    ? [
        numbered.kind === 'callout' ? (numbered.label ?? '{}') : labels[numbered.kind],
        numbered.number,
      ]
    : namedNumber(target, labels);
  if (!named) return undefined;
  const [label, number] = named;
  return form === 'number' ? number : label.replace('{}', () => number);
}
