import { CLASSES, ruleClass, SIDES } from './names.js';

const stroke = (towards: string): string =>
  `linear-gradient(to ${towards},transparent calc(50% - .06em),currentColor 50%,transparent calc(50% + .06em))`;

/** The rules that a page with formulas needs, for what MathML Core leaves to CSS. */
export const MATH_CSS: string = [
  'math{font-family:"Latin Modern Math","STIX Two Math","Cambria Math","Noto Sans Math",math}',
  'mtd[columnalign=left]{text-align:left;text-align:-webkit-left}',
  'mtd[columnalign=right]{text-align:right;text-align:-webkit-right}',
  'mtable[columnspacing]>mtr>mtd{padding-left:0;padding-right:0}',
  'mtable[columnspacing]>mtr>mtd+mtd[columnalign=right]{padding-left:2em}',
  `mtable.${CLASSES.numbered}>mtr>mtd.${CLASSES.number}{padding-left:2em;text-align:right;text-align:-webkit-right}`,
  ...SIDES.map((side) => `.${ruleClass(side)}{border-${side}:.06em solid}`),
  `.${CLASSES.prime}{font-feature-settings:"ssty"}`,
  'menclose[notation=box],menclose[notation=circle]{border:.06em solid;padding:.25em}',
  'menclose[notation=circle]{border-radius:50%}',
  `menclose[notation=updiagonalstrike]{background:${stroke('top left')}}`,
  `menclose[notation=downdiagonalstrike]{background:${stroke('top right')}}`,
  `menclose[notation="updiagonalstrike downdiagonalstrike"]{background:${stroke('top left')},${stroke('top right')}}`,
  `menclose[notation=horizontalstrike]{background:${stroke('top')}}`,
].join('\n');
