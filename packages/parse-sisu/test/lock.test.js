// The locks in `locked` are from release 1.0, which numbered the `#`, dropped the `%`, took the line
// of a no-break space for a blank one, and put an author's address in the title.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

test('a lock carries its numbers across a corrected reading', () => {
  const cwd = scratch();
  cpSync(new URL('locked', import.meta.url), cwd, { recursive: true });
  const run = (command, ...args) => pincite([command, 'firing.sst', ...args], { cwd });
  const passages = ({ stdout }) =>
    jsonLines(stdout).map(({ ocn, text }) => `${ocn ?? '-'} ${text.slice(0, 11)}`);

  const locked = run('objects');
  expect(locked.stderr).toContain('stale-lock');
  expect(passages(locked).slice(2)).toEqual([
    '3 The kiln is',
    '- #',
    '5 The burners',
    '5a %',
    '7 The cones b',
    '8 The door is',
  ]);
  expect(run('lock').status).toBe(0);
  expect(passages(run('objects'))).toEqual(passages(locked));
  for (const joined of ['6', '7'])
    expect(run('cite', joined).stdout).toMatch(/The cones begin.*The damper is closed/s);
  expect(run('cite', '4').stderr).toContain('withdrawn');

  rmSync(join(cwd, 'firing.sst.lock'));
  expect(passages(run('objects')).slice(4)).toEqual([
    '4 The burners',
    '5 %',
    '6 The cones b',
    '7 The door is',
  ]);
});

test("a title keeps its number when it loses the author's address", () => {
  const cwd = new URL('locked', import.meta.url);
  const [title] = jsonLines(pincite(['objects', 'glazes.sst'], { cwd }).stdout);
  expect(title).toMatchObject({ ocn: '1', text: 'Ash Glazes, Ann Potter' });
});
