/** The classes in our MathML, for what MathML has no attribute for. */
export const CLASSES = {
  /** The last cell of a row, which holds the row's number. */
  number: 'math-number',
  /** A table that has such cells. */
  numbered: 'math-numbered',
  /** A letter of `\mathscr`. Unicode has one alphabet for it and for `\mathcal`. */
  roundhand: 'math-roundhand',
  prime: 'math-prime',
};

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export type Side = (typeof SIDES)[number];

/** The class of a cell that has a rule on one side. */
export const ruleClass = (side: Side): string => `math-rule-${side}`;
