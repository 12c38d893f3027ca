/** Temml leaves out the thin space before a function that follows a script, a fraction or a bracket. */
import type { MathElement } from '@pincite/model';

const SCRIPTED = new Set(['msub', 'msup', 'msubsup', 'munder', 'mover', 'munderover']);
const GROUPS = new Set(['mrow', 'mstyle']);

const isApplication = (node: MathElement | string | undefined): boolean =>
  typeof node === 'object' && node.name === 'mo' && node.children[0] === '\u2061';

/** Whether an operand ends here. An operator and a space bring their own room. */
function endsOperand(node: MathElement | string | undefined): boolean {
  if (typeof node !== 'object' || node.name === 'mspace') return false;
  if (node.name === 'mo') return node.attributes?.form === 'postfix';
  if (SCRIPTED.has(node.name)) return endsOperand(node.children[0]);
  return GROUPS.has(node.name) ? endsOperand(node.children.at(-1)) : true;
}

const thinSpace = (): MathElement => ({
  name: 'mspace',
  attributes: { width: '0.1667em' },
  children: [],
});

export function withFunctionSpaces(row: MathElement[]): MathElement[] {
  return row.flatMap((node, index) => {
    if (!endsOperand(row[index - 1])) return node;
    if (isApplication(row[index + 1])) return [thinSpace(), node];
    const isFunction = node.name === 'mrow' && isApplication(node.children[1]);
    return isFunction ? { ...node, children: [thinSpace(), ...node.children] } : node;
  });
}
