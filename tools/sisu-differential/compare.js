// Says how Pincite's reading of a probe differs from SiSU's, but for what docs/markups/sisu.md explains.
import { INCLUDED, spelled, wordsIn } from './frame.js';

/** With these, Pincite tells the author that SiSU's numbers cannot be followed. */
const NOT_FOLLOWED = new Set(['numbered-otherwise', 'unclosed-block']);

const CONDITIONAL = /^:?[A-D1-6]~\?.*(?:\r?\n.*[^ \t-\r].*)*/gm;

/** Whether Pincite warns of one of SiSU's known faults, so that SiSU need not be asked. */
export function isExplained({ rules }) {
  return rules.some((rule) => NOT_FOLLOWED.has(rule));
}

/** The first word of a probe that is nowhere in Pincite's tree. Comments may go, and so may an included file's header and conditional headings. */
export function lostWord(probe, ours) {
  const text = spelled(probe).replace(/^%+[ \t\v\f\r][^\n]*/gm, '');
  if (probe.startsWith(INCLUDED) && /^\s*^@\w+:/m.exec(text)?.index === 0) return undefined;
  const kept = probe.startsWith(INCLUDED) ? text.replace(CONDITIONAL, '') : text;
  return wordsIn(kept).find((word) => !ours.kept.includes(word));
}

const BLOCKS = new Set(['code', 'group', 'table']);

function passageDifference(probe, theirs, ours) {
  if (theirs.isHeading !== ours.isHeading) return 'only one side has a heading';
  // SiSU's database takes what follows a `<` for a tag, and leaves it out.
  const extra = wordsIn(ours.text.replace(/<[^>]*/g, '')).find(
    (word) => !theirs.text.includes(word),
  );
  // SiSU drops some lines of a block. Pincite may keep them only if it says so.
  if (extra && !(BLOCKS.has(ours.type) && ours.isRescued)) return `only Pincite has ${extra}`;
  // SiSU pairs notes across the whole document, so those of a probe can hold the words of another.
  if (probe.includes('^~')) return undefined;
  const missing = wordsIn(theirs.text).find((word) => !ours.held.includes(word));
  if (missing) return `only SiSU has ${missing}`;
  const [their, our] = [theirs.marks.join(), ours.marks.join()];
  // SiSU's database lacks paired notes. The note after the probe still shows that they were counted.
  return !their || their === our ? undefined : `SiSU has notes [${their}] and Pincite [${our}]`;
}

/** SiSU runs some pieces together that Pincite parts under inserted numbers, so those count with the first. */
function numbered(passages) {
  const joined = [];
  for (const passage of passages) {
    if (passage.number) joined.push({ ...passage });
    else if (passage.isInserted && joined.length > 0) joined.at(-1).held += passage.held;
  }
  return joined;
}

/** The first difference between the numbered passages of the two, or nothing. */
export function difference(probe, theirs, ours) {
  if (!ours) return 'Pincite reads past the end of the probe';
  if (theirs.length === 0) return 'SiSU reads past the end of the probe';
  const [their, our] = [theirs, ours].map(numbered);
  const [theirLast, ourLast] = [their.at(-1)?.number, our.at(-1)?.number];
  if (theirLast !== ourLast) return `SiSU counts to ${theirLast} and Pincite to ${ourLast}`;
  for (const passage of our) {
    const counterpart = their.find(({ number }) => number === passage.number);
    const reason = counterpart
      ? passageDifference(probe, counterpart, passage)
      : 'only Pincite has it';
    if (reason) return `passage ${passage.number}: ${reason}`;
  }
  return undefined;
}
