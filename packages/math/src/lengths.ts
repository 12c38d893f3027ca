const EMS_PER_UNIT: Record<string, number> = {
  em: 1,
  ex: 0.43,
  mu: 1 / 18,
  pt: 0.1,
  px: 0.075,
  pc: 1.2,
  mm: 0.285,
  cm: 2.85,
  in: 7.23,
  '%': 0.01,
};

/** MathML names spaces from one to seven eighteenths of an em. */
const NAMED = ['veryverythin', 'verythin', 'thin', 'medium', 'thick', 'verythick', 'veryverythick'];

const LONGEST = 50;

/** A length of MathML in ems, at a size of 10 points. */
export function emsOf(length: string | undefined): number | undefined {
  const [, negative, name = ''] = /^(negative)?(\w+)mathspace$/.exec(length ?? '') ?? [];
  const [, count, unit = 'em'] =
    /^\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*(e[mx]|mu|p[txc]|[mc]m|in|%)?\s*$/.exec(length ?? '') ?? [];
  const ems = NAMED.includes(name)
    ? (NAMED.indexOf(name) + 1) / (negative ? -18 : 18)
    : Number(count) * (EMS_PER_UNIT[unit] ?? 1);
  if (Number.isNaN(ems)) return undefined;
  return Math.round(Math.min(LONGEST, Math.max(-LONGEST, ems)) * 1e4) / 1e4;
}
