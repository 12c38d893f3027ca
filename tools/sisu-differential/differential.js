// Compares how Pincite and the real SiSU number odd texts, and prints each difference at its smallest.
// node tools/sisu-differential/differential.js [--seed N] [--probes N] [--batch N] [--no-shrink] [TEXT…]
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { difference, isExplained, lostWord } from './compare.js';
import { probeFrom } from './generate.js';
import { askPincite } from './pincite.js';
import { shrink } from './shrink.js';
import { askSisu, SISU } from './sisu.js';

const defaults = { seed: '1', probes: '2000', batch: '100' };
const options = Object.fromEntries(
  Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
);
options['no-shrink'] = { type: 'boolean' };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [seed, count, batch] = Object.keys(defaults).map((name) => Number(values[name]));

function refuse(reason) {
  console.error(reason);
  process.exit(2);
}

if (![seed, count, batch].every((each) => Number.isInteger(each) && each > 0))
  refuse('--seed, --probes and --batch each need a whole number above 0');
if (!existsSync(SISU)) refuse(`This needs ${SISU}, from Debian's sisu and sisu-sqlite`);

/** By probe: `same`, `explained`, `stops` where SiSU gives no answer, or the reason of a difference. */
const verdicts = new Map();
const AGREED = new Set(['same', 'explained', 'stops']);

/** Judges the probes that are new, and returns those that differ. */
function differing(probes) {
  const asked = new Map();
  for (const probe of probes.filter((each) => !verdicts.has(each))) {
    const ours = askPincite(probe);
    const lost = lostWord(probe, ours);
    if (lost) verdicts.set(probe, `Pincite loses ${lost}`);
    else if (isExplained(ours)) verdicts.set(probe, 'explained');
    else asked.set(probe, ours.passages);
  }
  const answers = askSisu([...asked.keys()]);
  for (const [at, [probe, ours]] of [...asked].entries())
    verdicts.set(probe, answers[at] ? (difference(probe, answers[at], ours) ?? 'same') : 'stops');
  return probes.filter((probe) => !AGREED.has(verdicts.get(probe)));
}

/** Writes a probe as JSON, with every character that could pass for a space spelt out. */
const quoted = (probe) =>
  JSON.stringify(probe).replace(
    /[^ -~]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const generated = () => Array.from({ length: count }, (_, at) => probeFrom(seed * 1_000_003 + at));
const probes =
  positionals.length > 0 ? positionals.map((text) => JSON.parse(`"${text}"`)) : generated();
const shown = new Set();
for (let from = 0; from < probes.length; from += batch) {
  const found = differing(probes.slice(from, from + batch));
  for (const probe of values['no-shrink'] ? found : shrink(found, differing)) {
    if (!shown.has(probe)) console.log(`${quoted(probe)}: ${verdicts.get(probe)}`);
    shown.add(probe);
  }
}
const tally = (verdict) => probes.filter((probe) => verdicts.get(probe) === verdict).length;
const [same, explained, stops] = [...AGREED].map(tally);
const unexplained = probes.length - same - explained - stops;
console.log(
  `${probes.length} probes: ${same} the same, ${explained} explained, ${stops} stop SiSU, ${unexplained} unexplained`,
);
process.exitCode = unexplained > 0 ? 1 : 0;
