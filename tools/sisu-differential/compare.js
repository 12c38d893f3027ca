// Says how Pincite's reading of a probe differs from SiSU's, but for what docs/markups/sisu.md explains.
import { INCLUDED, spelled, wordsIn } from './frame.js';

/** With these, Pincite tells the author that SiSU's numbers cannot be followed. */
const NOT_FOLLOWED = new Set(['numbered-otherwise', 'unclosed-block']);

/** SiSU takes such a space for part of the name of the file. */
const PADDED_INCLUDE = /^<< \S+?\.ssi[^ \t\r\n]/m;

/** Whether the probe holds one of SiSU's known faults, so that SiSU need not be asked. */
export function isExplained(probe, ours) {
  return ours.rules.some((rule) => NOT_FOLLOWED.has(rule)) || PADDED_INCLUDE.test(probe);
}

/** The first word of a probe that is nowhere in Pincite's tree. Comments may go, and so may an included file's header. */
export function lostWord(probe, ours) {
  const text = spelled(probe).replace(/^%+[ \t\v\f\r][^\n]*/gm, '');
  if (probe.startsWith(INCLUDED) && /^\s*^@\w+:/m.exec(text)?.index === 0) return undefined;
  return wordsIn(text).find((word) => !ours.kept.includes(word));
}

const BLOCKS = new Set(['code', 'group', 'table']);
const TOUCHING =
  /^(?:(?:code|group|block|table)\{|\}\w+|```(?! \w))[^\n]*\n[ \t\v\f\r]*[^ \t-\r]|^\}[a-z]+[^a-z \t-\r]/m;

function passageDifference(probe, theirs, ours) {
  if (theirs.isHeading !== ours.isHeading) return 'only one side has a heading';
  // In code, SiSU includes files and drops index lines, where Pincite shows each line as it is.
  if (ours.type === 'code' && /^(?:<< |=\{)/m.test(ours.text)) return undefined;
  // Where a document has both kinds of note, SiSU can put one paragraph's paired note in another.
  if (probe.includes('^~')) return undefined;
  const missing = wordsIn(theirs.text).find((word) => !ours.held.includes(word));
  if (missing) return `only SiSU has ${missing}`;
  const extra = wordsIn(ours.text).find((word) => !theirs.text.includes(word));
  // SiSU drops the lines of a block that touch its markers.
  if (extra && !(BLOCKS.has(ours.type) && TOUCHING.test(probe))) return `only Pincite has ${extra}`;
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
