// Asks the real SiSU how it numbers probes, by reading the SQLite database that it writes.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { documentOf, passagesOfProbes } from './frame.js';

/** The real program, and not ours, which a package manager may have put on the path. */
export const SISU = '/usr/bin/sisu';

function passagesIn(file) {
  if (!existsSync(file)) return [];
  const database = new DatabaseSync(file, { readOnly: true });
  try {
    const notes = database.prepare('SELECT ocn, nr FROM endnotes ORDER BY nr').all();
    const marks = new Map();
    for (const { ocn, nr } of notes) marks.set(ocn, [...(marks.get(ocn) ?? []), Number(nr)]);
    const query =
      "SELECT ocn, t_is, clean FROM doc_objects WHERE t_is != 'heading_insert' ORDER BY lid";
    return database
      .prepare(query)
      .all()
      .map(({ ocn, t_is: kind, clean }) => ({
        number: Number(ocn),
        isHeading: kind === 'heading',
        text: (clean ?? '').trim(),
        marks: Number(ocn) ? (marks.get(ocn) ?? []) : [],
      }));
  } finally {
    database.close();
  }
}

/** Each run has a processing folder of its own, since after a crash SiSU loads what an earlier run left. */
function run(probes) {
  const folder = mkdtempSync(join(tmpdir(), 'pincite-sisu-'));
  const cwd = join(folder, 'docs');
  try {
    mkdirSync(join(cwd, '_sisu'), { recursive: true });
    const settings = `webserv:\n  path: ${folder}/out\nprocessing:\n  path: ${folder}\n  dir: processing\n`;
    const files = { ...documentOf('probes', probes), '_sisu/sisurc.yml': settings };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const env = { ...process.env, HOME: folder, LC_ALL: 'C.UTF-8' };
    spawnSync(SISU, ['--no-manifest', '--sqlite', 'probes.ssm'], { cwd, env, stdio: 'ignore' });
    const passages = passagesIn(join(folder, 'out/docs/en/sql/probes.sql.db'));
    return passages.length > 0 ? passagesOfProbes(passages, probes.length) : undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** SiSU fails on one of these probes. Halving finds it, and asks no half that is sure to fail. */
function aroundFailure(probes) {
  if (probes.length === 1) return [undefined];
  const half = probes.length >> 1;
  const first = askSisu(probes.slice(0, half));
  const rest = probes.slice(half);
  return [...first, ...(first.includes(undefined) ? askSisu(rest) : aroundFailure(rest))];
}

/** SiSU's passages for each probe, none for one that swallows what follows, and nothing for one that stops it. */
export function askSisu(probes) {
  if (probes.length === 0) return [];
  const answers = run(probes);
  if (!answers) return aroundFailure(probes);
  const failed = answers.indexOf(undefined);
  if (failed === -1) return answers;
  // What follows a probe that ran over is asked again, as it may have been read in the wrong state.
  return [...answers.slice(0, failed), [], ...askSisu(probes.slice(failed + 1))];
}
