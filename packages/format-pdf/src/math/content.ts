/** Writes the layout of a formula as calls of Typst's mathematical functions. */
import {
  COMBINING_MARKS,
  type Layout,
  type LayoutHandlers,
  type LayoutOf,
} from '@pincite/math/layout';
import { call, type Expression, keyword, literal, NOTHING, sequence } from '../typst.js';
import { table } from './tables.js';
import { classed, identifier, ORDINARY, operator, symbol, text } from './tokens.js';

export type Level = LayoutOf<'style'>['level'];

const SIZES: Record<Level, string> = {
  display: 'display',
  text: 'inline',
  script: 'script',
  scriptscript: 'sscript',
};
const IN_FRACTION: Record<Level, Level> = {
  display: 'text',
  text: 'script',
  script: 'scriptscript',
  scriptscript: 'scriptscript',
};

const isScript = (level: Level): boolean => level.startsWith('script');

const sized = (body: Expression, level: Level): Expression =>
  call(`math.${SIZES[level]}`, [body], { cramped: literal(false) });

function accent({ base, name, wide }: LayoutOf<'accent'>, level: Level): Expression {
  const [body, mark] = [content(base, level), COMBINING_MARKS[name]];
  if (name === 'bar' && wide) return call('math.overline', [body]);
  // Typst has a function for each accent that is no character, and draws a longer underline.
  if (!mark || name === 'underline') return call(`math.${name}`, [body]);
  return call(wide ? 'math.accent' : 'math-accent', [body, literal(mark)]);
}

const bracket = (value: string, side: 'opening' | 'closing'): Expression =>
  value ? classed(side, operator({ type: 'operator', value })) : NOTHING;

function fenced({ open, close, body, stretchy }: LayoutOf<'fenced'>, level: Level): Expression {
  if (open + close === '()' && body.type === 'fraction' && !body.rule)
    return call(
      'math.binom',
      [body.numerator, body.denominator].map((part) => content(part, IN_FRACTION[level])),
    );
  if (!stretchy)
    return sequence([bracket(open, 'opening'), content(body, level), bracket(close, 'closing')]);
  const items = (body.type === 'row' ? body.children : [body]).map((item) =>
    item.type === 'operator' && item.stretchy && item.value && !item.size
      ? classed('normal', call('math.mid', [operator(item)]))
      : content(item, level),
  );
  // Typst stretches whatever stands at either end, so an end that has no bracket needs something else.
  const [left, right] = [
    open ? bracket(open, 'opening') : ORDINARY,
    close ? bracket(close, 'closing') : ORDINARY,
  ];
  return call('math.lr', [sequence([left, ...items, right])]);
}

function scripts({ base, sub, sup, place }: LayoutOf<'scripts'>, level: Level): Expression {
  const smaller = isScript(level) ? 'scriptscript' : 'script';
  const [below, above] = [sub, sup].map((script) => script && content(script, smaller));
  const body = content(base, level);
  if (place === 'before') return call('math.attach', [body], { bl: below, tl: above });
  if (place === 'limits' && base.type === 'operator' && base.stretchy && base.value)
    return classed(
      'relation',
      call('math-arrow', [symbol(base.value), above ?? keyword('none'), below ?? keyword('none')]),
    );
  const placed = call(place === 'limits' ? 'math.limits' : 'math.scripts', [
    body === NOTHING ? ORDINARY : body,
  ]);
  return call('math.attach', [placed], { b: below, t: above });
}

function fraction(
  { numerator, denominator, rule }: LayoutOf<'fraction'>,
  level: Level,
): Expression {
  const parts = [numerator, denominator].map((part) => content(part, IN_FRACTION[level]));
  return call(rule ? 'math.frac' : 'math-stack', parts);
}

/** A box starts a new equation, which knows nothing of the size around it. */
const restarted = (node: Layout, level: Level): Expression => sized(content(node, level), level);

const HANDLERS: LayoutHandlers<Level, Expression> = {
  row: ({ children }, level) => sequence(children.map((child) => content(child, level))),
  identifier,
  function: ({ value }) => call('math.op', [literal(value)]),
  number: ({ value }) => call('text', [literal(value)]),
  operator,
  text,
  space: ({ width }) => call('math-space', [literal(width)]),
  fenced,
  fraction,
  root: ({ body, index }, level) =>
    call('math.root', [
      index ? content(index, 'scriptscript') : keyword('none'),
      content(body, level),
    ]),
  scripts,
  accent,
  table: (node, level) => {
    const inCells = node.display ? 'display' : isScript(level) ? level : 'text';
    return table(node, (cell) => restarted(cell, inCells), isScript(inCells));
  },
  style: ({ body, level }) => restarted(body, level),
  color: ({ body, color, background }, level) => {
    const fill = call('rgb', [literal(color)]);
    return background
      ? call('math-box', [restarted(body, level)], { fill })
      : call('text', [content(body, level)], { fill });
  },
  enclosure: ({ body, notation }, level) =>
    notation === 'box'
      ? call('math-framed', [restarted(body, level)])
      : call('math-strike', [literal(notation), content(body, level)]),
  phantom: ({ body, keeps }, level) =>
    call('math-phantom', [literal(keeps), restarted(body, level)]),
};

export function content(node: Layout, level: Level): Expression {
  return (HANDLERS[node.type] as (node: Layout, level: Level) => Expression)(node, level);
}
