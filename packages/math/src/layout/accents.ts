/** The characters that programs write for each accent. */
const OVER = {
  hat: '^ˆ\u0302',
  check: 'ˇ\u030c',
  tilde: '~˜\u0303',
  acute: '´ˊ\u0301',
  grave: '`ˋ\u0300',
  dot: '˙\u0307',
  ddot: '¨\u0308',
  dddot: '…\u20db',
  breve: '˘\u0306',
  ring: '˚\u030a',
  bar: '¯‾ˉ―\u0304\u0305',
  arrow: '→\u20d7',
  leftarrow: '←\u20d6',
  leftrightarrow: '↔\u20e1',
  overbrace: '⏞︷',
  overbracket: '⎴',
  overparen: '⏜⌢',
};

const UNDER = {
  underline: '_¯‾―\u0331\u0332',
  underbrace: '⏟︸',
  underbracket: '⎵',
  underparen: '⏝⌣',
};

export type AccentName = keyof typeof OVER | keyof typeof UNDER;

export function accentOf(mark: string, isUnder: boolean): AccentName | undefined {
  if (mark.length !== 1) return undefined;
  const found = Object.entries(isUnder ? UNDER : OVER).find(([, marks]) => marks.includes(mark));
  return found?.[0] as AccentName | undefined;
}

/** The combining character of each accent. A brace only groups, so it has none. */
export const COMBINING_MARKS: Partial<Record<AccentName, string>> = {
  hat: '\u0302',
  check: '\u030c',
  tilde: '\u0303',
  acute: '\u0301',
  grave: '\u0300',
  dot: '\u0307',
  ddot: '\u0308',
  dddot: '\u20db',
  breve: '\u0306',
  ring: '\u030a',
  bar: '\u0304',
  arrow: '\u20d7',
  leftarrow: '\u20d6',
  leftrightarrow: '\u20e1',
  underline: '\u0332',
};
