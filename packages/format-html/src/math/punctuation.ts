/** Browsers may break a line on either side of a formula, which would strand a comma or a bracket. */
import { type Inline, isFormula } from '@pincite/model';

const OPENING = /[([“‘]{1,3}$/;
const CLOSING = /^[-.,;:!?)\]”’、。，]{1,3}/;

/** A formula that is shown as its TeX is text, which breaks as it should. */
const isInlineFormula = (node: Inline | undefined): boolean =>
  node !== undefined && isFormula(node) && !node.math.display && node.math.mathml !== undefined;

/** Cuts off the punctuation of a text that touches a formula. Each of the three parts may be empty. */
function partsOf(text: string, previous?: Inline, next?: Inline): [string, string, string] {
  const closing = (isInlineFormula(previous) && CLOSING.exec(text)?.[0]) || '';
  const rest = text.slice(closing.length);
  const opening = (isInlineFormula(next) && OPENING.exec(rest.slice(-3))?.[0]) || '';
  return [closing, rest.slice(0, rest.length - opening.length), opening];
}

/** Returns the nodes in groups. One of several nodes is a formula with its punctuation. */
export function withPunctuationTied(nodes: readonly Inline[]): Inline[][] {
  const groups: Inline[][] = [];
  let waiting: Inline[] = [];
  nodes.forEach((node, index) => {
    if (node.type !== 'text' || node.ruby) {
      groups.push([...waiting, node]);
      waiting = [];
      return;
    }
    const [closing, middle, opening] = partsOf(node.value, nodes[index - 1], nodes[index + 1]);
    if (closing) groups.at(-1)?.push({ ...node, value: closing });
    if (middle) groups.push([{ ...node, value: middle }]);
    if (opening) waiting = [{ ...node, value: opening }];
  });
  return groups;
}
