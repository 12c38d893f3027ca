// Feeds damaged documents to every parser, and what parses to every format.
// node tools/fuzz/fuzz.js [--seed N] [--runs N] [--seconds N] [--markup NAME] [--pdf-every N]
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { BIBLIOGRAPHY_CASES, BIBLIOGRAPHY_EXTENSIONS } from './bibliographies.js';
import { EXTENSIONS, PROJECT_MARKUPS } from './markups.js';
import { mutate, randomFrom } from './mutate.js';
import { cpuSeconds, Sandbox } from './sandbox.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const defaults = { seed: '1', runs: 'Infinity', seconds: '90', markup: '', 'pdf-every': '101' };
const options = Object.fromEntries(
  Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
);
const { values } = parseArgs({ options });
const sandbox = new Sandbox(10);

function samplesOf(markup) {
  const name = PROJECT_MARKUPS.includes(markup) ? 'project' : markup;
  const cases =
    markup in BIBLIOGRAPHY_EXTENSIONS ? BIBLIOGRAPHY_CASES : `packages/parse-${name}/test/cases`;
  return ['examples/en', cases]
    .map((folder) => join(ROOT, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((file) => EXTENSIONS[markup].some((ending) => file.endsWith(ending)))
    .sort()
    .map((file) => ({ file, markup, content: readFileSync(file, 'utf8') }));
}

const samples = Object.fromEntries(Object.keys(EXTENSIONS).map((name) => [name, samplesOf(name)]));
for (const sample of [...samples.sisu, ...samples.muse]) {
  const { output } = await sandbox.run({ ...sample, formats: ['json'] });
  if (output) samples.json.push({ ...sample, markup: 'json', content: output.content });
}
const unknown = sandbox.markups.filter((markup) => !samples[markup]?.length);
if (unknown.length > 0) throw new Error(`There are no samples of ${unknown}`);

const markups = values.markup ? [values.markup] : Object.keys(EXTENSIONS);
const seen = new Set();
let folder;

/** Prints a fault of a kind not yet seen, and keeps the text that caused it. */
function record(fault, { markup, content }, run) {
  const kind = fault.replace(/\d+|"[^"]*"/g, '');
  if (seen.has(kind)) return;
  seen.add(kind);
  folder ??= mkdtempSync(join(tmpdir(), 'pincite-fuzz-'));
  const file = join(folder, `${run}${EXTENSIONS[markup][0]}`);
  writeFileSync(file, content);
  console.log(`${file}: ${fault}`);
}

let [runs, read] = [0, 0];
while (runs < Number(values.runs) && cpuSeconds() < Number(values.seconds)) {
  const random = randomFrom(Number(values.seed) * 1_000_003 + runs++);
  const pool = samples[markups[runs % markups.length]];
  const [other, sample] = [pool[random(pool.length)], pool[random(pool.length)]];
  const formats = runs % Number(values['pdf-every']) === 0 ? 'all' : 'quick';
  const job = { ...sample, content: mutate(sample, other.content, random), formats };
  const { faults, isRead } = await sandbox.run(job);
  if (isRead) read++;
  for (const fault of faults) record(fault, job, runs);
}
await sandbox.close();
console.log(`${runs} texts, ${read} read, ${seen.size} kinds of fault`);
process.exitCode = seen.size > 0 ? 1 : 0;
