/** The attributes that our MathML may have. Temml's styles and classes become these, or are dropped. */
import { hexOf } from '../colors.js';
import { emsOf } from '../lengths.js';
import { CLASSES, ruleClass, SIDES } from '../names.js';
import { hasClass, type TemmlNode } from './temml-node.js';

/** Returns the value to write, or undefined to drop the attribute. */
type Check = (value: string) => string | undefined;

const matching =
  (pattern: RegExp): Check =>
  (value) =>
    pattern.test(value) ? value : undefined;

const flag = matching(/^(?:true|false)$/);

const length: Check = (value) => {
  const ems = emsOf(value);
  return ems === undefined ? undefined : `${ems}em`;
};

const color: Check = (value) => {
  const hex = hexOf(value);
  return hex ? `#${hex}` : matching(/^[a-z]{3,20}$/)(value.toLowerCase());
};

const COLORS = { mathcolor: color, mathbackground: color };
const STYLES = { displaystyle: flag, scriptlevel: matching(/^[0-2]$/), mathsize: length };
const BOX = { width: length, height: length, depth: length };

/** Every element that we write, with its attributes beside the colours. */
export const ELEMENTS: Record<string, Record<string, Check>> = {
  mi: { mathvariant: matching(/^normal$/) },
  mn: {},
  mo: {
    form: matching(/^(?:prefix|infix|postfix)$/),
    fence: flag,
    separator: flag,
    stretchy: flag,
    symmetric: flag,
    largeop: flag,
    movablelimits: flag,
    lspace: length,
    rspace: length,
    minsize: length,
    maxsize: length,
  },
  mtext: {},
  mspace: BOX,
  mrow: {},
  mstyle: STYLES,
  mpadded: { ...BOX, lspace: length, voffset: length },
  mphantom: {},
  menclose: { notation: matching(/^[a-z ]+$/) },
  mfrac: { linethickness: length },
  msqrt: {},
  mroot: {},
  msub: {},
  msup: {},
  msubsup: {},
  munder: { accentunder: flag },
  mover: { accent: flag },
  munderover: {},
  mmultiscripts: {},
  mprescripts: {},
  none: {},
  mtable: { displaystyle: flag },
  mtr: {},
  mtd: { columnalign: matching(/^(?:left|right)$/) },
};

function classesOf(node: TemmlNode): string[] {
  const hasRule = (side: string): boolean =>
    Object.keys(node.style ?? {}).some((key) => key.toLowerCase() === `border${side}`);
  return [
    hasClass(node, CLASSES.number) && CLASSES.number,
    hasClass(node, 'mathscr') && CLASSES.roundhand,
    hasClass(node, 'tml-prime') && CLASSES.prime,
    ...(node.type === 'mtd' ? SIDES.filter(hasRule).map(ruleClass) : []),
  ].filter((name) => name !== false);
}

/** The attributes of a node that the element `name` may have. */
export function attributesOf(node: TemmlNode, name: string): Record<string, string> {
  const given: Record<string, unknown> = {
    mathcolor: node.style?.color,
    columnalign: ['left', 'right'].find((side) => hasClass(node, `tml-${side}`)),
    // A browser would space a large bar as an operator.
    ...(node.attributes?.minsize && node.attributes.fence === 'false'
      ? { lspace: 0, rspace: 0 }
      : {}),
    ...node.attributes,
  };
  const attributes: Record<string, string> = {};
  for (const [key, check] of Object.entries({ ...ELEMENTS[name], ...COLORS })) {
    const value = given[key] === undefined ? undefined : check(String(given[key]));
    if (value !== undefined) attributes[key] = value;
  }
  const classes = classesOf(node);
  if (classes.length > 0) attributes.class = classes.join(' ');
  return attributes;
}
