import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines, pincite, ROOT, scratch } from 'test-support';
import { describe, expect, test } from 'vitest';

const BOOK =
  '@title: Tides\n\n:A~ @title\n\n1~ebb Ebb\n\nThe harbour dries at low water.~{ At springs. }~\n\nWater is low. ~#\n';

test('the examples build without a warning, and can be searched', () => {
  const output = scratch();
  const built = pincite(['build', 'examples', '--strict', '-o', output], { cwd: ROOT });
  expect(built.status, built.stderr).toBe(0);
  const found = pincite(['search', '"spare wick"', '--json', '--db', join(output, 'pincite.db')]);
  const [hit] = jsonLines(found.stdout);
  const [page, id] = hit.url.split('#');
  expect(readFileSync(join(output, page), 'utf8')).toMatch(new RegExp(`id="${id}".*spare wick`));
});

test('objects lists each passage with its notes and its place', () => {
  const { stdout } = pincite(['objects', 'tides.sst'], { cwd: scratch({ 'tides.sst': BOOK }) });
  expect(jsonLines(stdout).slice(2)).toEqual([
    {
      ocn: '3',
      kind: 'paragraph',
      text: 'The harbour dries at low water.',
      notes: [{ mark: '1', text: 'At springs.' }],
      file: 'tides.sst',
      line: 7,
    },
    { ocn: null, kind: 'paragraph', text: 'Water is low.', notes: [], file: 'tides.sst', line: 9 },
  ]);
});

test('search tells a phrase from its words, and finds nothing without failing', () => {
  const cwd = scratch({ 'tides.sst': BOOK });
  pincite(['build', '-f', 'sqlite'], { cwd });
  const numbers = (query) =>
    jsonLines(pincite(['search', query, '--json'], { cwd }).stdout).map(({ ocn }) => ocn);
  expect(numbers('low water').sort()).toEqual(['3', null]);
  expect(numbers('"low water"')).toEqual(['3']);
  expect(pincite(['search', 'kraken', '--json'], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

describe('convert', () => {
  test('reads standard input, knowing the markup by its content', () => {
    const { stdout } = pincite(['convert', '-', '-t', 'text', '-O', 'text.width=24'], {
      input: BOOK,
    });
    expect(stdout).toContain('The harbour dries at low\nwater.[^1] [3]');
  });

  test('copies images beside the output', () => {
    const boat = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"/>';
    const cwd = scratch({ 'a.sst': '{ boat.svg }image', '_sisu/image/boat.svg': boat });
    pincite(['convert', 'a.sst', '-t', 'html', '-o', 'out/page.htm'], { cwd });
    const [, source] = /<img src="(.*?)".* width="30" height="10"/.exec(
      readFileSync(join(cwd, 'out/page.htm'), 'utf8'),
    );
    expect(existsSync(join(cwd, 'out', source))).toBe(true);
  });

  test('never replaces its source', () => {
    const cwd = scratch({ 'a.sst': BOOK });
    expect(pincite(['convert', 'a.sst', '-t', 'text', '-o', 'a.sst'], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'a.sst'), 'utf8')).toBe(BOOK);
  });
});

describe('bad input', () => {
  test.for([
    ['unclosed-block', 'code{\n\nkept', 1],
    ['unclosed-face', 'An *{ kept', 4],
    ['missing-image', 'A { none.png "kept" }image', 3],
    ['repeated-anchor', '*~a kept *~a', 10],
    ['broken-link', 'A { kept }#nowhere', 3],
    ['empty-note', 'kept~^', 5],
    ['ragged-table', '{table}\na|b\nkept', 1],
  ])('%s is a warning in the included file, and the text is kept', ([rule, text, column]) => {
    const cwd = scratch({ 'main.ssm': '1~ One\n\n<< part.ssi', 'part.ssi': `Fine.\n\n${text}` });
    const { status, stdout, stderr } = pincite(['convert', 'main.ssm', '-t', 'text'], { cwd });
    expect(stderr).toMatch(new RegExp(`^part\\.ssi:[35]:${column} warning .* \\[${rule}\\]\n`));
    expect([status, stdout.includes('kept')]).toEqual([0, true]);
  });

  test('a diagnostic shows its line with a caret, and no escape sequence', () => {
    const { stderr } = pincite(['check', 'a.sst'], {
      cwd: scratch({ 'a.sst': 'An *{ open \x1b[2J face' }),
    });
    expect(stderr).toContain('  | An *{ open \ufffd[2J face\n  |    ^\n');
  });

  test.for([
    ['a tab', 'a.sst', 'a\tb *{ open', 4],
    ['wide characters', 'a.sst', '漢𠀀😀 *{ open', 7],
    ['combining marks', 'a.sst', 'q\u0323\u0307 *{ open', 2],
    ['the same address in Markdown', 'a.md', '- [a](#no) [b](#no)', 14],
    ['words in Markdown', 'a.md', 'Some ![a](no.png)', 9],
  ])('the caret stands under a fault that follows %s', ([, file, line, columns]) => {
    const { stderr } = pincite(['check', file], { cwd: scratch({ [file]: line }) });
    expect(stderr).toContain(`\n  | ${' '.repeat(columns)}^\n`);
  });

  test('colour can be forced, but not against NO_COLOR', () => {
    const cwd = scratch({ 'a.sst': 'An *{ open face' });
    const hasColour = (env) => pincite(['check'], { cwd, env }).stderr.includes('\x1b[');
    expect(hasColour({ FORCE_COLOR: '1', NO_COLOR: '' })).toBe(true);
    expect(hasColour({ FORCE_COLOR: '1', NO_COLOR: '1' })).toBe(false);
    expect(hasColour({ FORCE_COLOR: '', NO_COLOR: '' })).toBe(false);
  });

  test('a warning fails the run only with --strict', () => {
    const cwd = scratch({ 'a.sst': 'An *{ open face' });
    expect([[], ['--strict']].map((flags) => pincite(['check', ...flags], { cwd }).status)).toEqual(
      [0, 1],
    );
  });

  test('documents that cannot be read stop no other, and show no stack trace', () => {
    const cwd = scratch({
      'a.ssm': '<< none.ssi',
      'b.ssm': '<< b.ssm',
      'c.sst': Buffer.alloc(99),
      'd.sst': BOOK,
    });
    const { status, stdout, stderr } = pincite(['build', '-f', 'text', '--json', '.', 'e.sst'], {
      cwd,
    });
    expect(
      jsonLines(stdout).map(({ file, rule, severity }) => `${file} ${severity} ${rule}`),
    ).toEqual([
      'a.ssm error missing-include',
      'b.ssm error include-cycle',
      'c.sst error binary-file',
      'e.sst error unreadable',
    ]);
    expect([status, stderr]).toEqual([1, expect.not.stringContaining('    at ')]);
    expect(readdirSync(join(cwd, '_site/en/txt'))).toEqual(['d.txt']);
  });

  test.for([
    [['build', '-f', 'epbu'], '"epub"'],
    [['build', '--outptu', 'x'], '--output'],
    [['biuld'], 'build'],
    [['convert', 'a.sst', '-t', 'text', '-O', 'text.widht=9'], '"width"'],
    [['check', '--from', 'sisou'], '"sisu"'],
  ])('%j is wrong usage, and suggests %s', ([args, nearest]) => {
    const { status, stderr } = pincite(args, { cwd: scratch({ 'a.sst': BOOK }) });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`Did you mean ${nearest}?`)]);
  });
});

test('--version, --help and formats say what is installed', () => {
  expect(pincite(['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(pincite(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('convert'),
  });
  const names = jsonLines(pincite(['formats', '--json']).stdout).map(({ name }) => name);
  expect(names).toEqual(
    expect.arrayContaining(['sisu', 'html', 'html-segments', 'epub', 'text', 'sqlite']),
  );
});
