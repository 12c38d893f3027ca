// The packages test what these settings do. This tests that each flag reaches its setting.
import { jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const FILES = {
  'far.ssi': 'From outside.',
  'in/outside.ssm': ':A~ T\n\n<< ../far.ssi',
  'in/raw.muse': '<literal style="latex">\n\\clearpage\n</literal>\n',
  'in/russian.md': Buffer.from([0xcd, 0xc9, 0xd2]),
  'in/book.ssm': ':A~ T\n\n1~ One\n\nText.~[* An aside ]~\n\n1~ Two\n\n<< a.ssi',
  'in/a.ssi': '<< b.ssi',
  'in/b.ssi': 'Deep.',
};

test.for([
  ['outside.ssm -t text', '--allow-outside', 'adds', 'From outside.'],
  ['raw.muse -t latex', '--allow-raw', 'removes', '[raw-left-out]'],
  ['russian.md -t text', '--encoding koi8-r', 'adds', 'мир'],
  ['book.ssm -t text', '--max-include-depth 1', 'adds', '[limit]'],
  ['book.ssm -t text', '--max-includes 1', 'adds', '[limit]'],
  ['book.ssm -t text', '--no-contents', 'removes', 'Contents'],
  ['book.ssm -t text', '--no-editor-notes', 'removes', 'An aside'],
])('to convert %s, %s %s "%s"', ([line, flag, effect, text]) => {
  const cwd = `${scratch(FILES)}/in`;
  const [without, withFlag] = [line, `${line} ${flag}`].map((each) => {
    const { stdout, stderr } = pincite(['convert', ...each.split(' ')], { cwd });
    return (stdout + stderr).includes(text);
  });
  expect({ without, withFlag }).toEqual({
    without: effect === 'removes',
    withFlag: effect === 'adds',
  });
});

test('--target chooses the site to build, and --page a part of the hits', () => {
  const cwd = scratch({
    'pincite.config.yaml': 'version: 1\ntargets:\n  small: { formats: [sqlite], output: _small }',
    'a.md': 'Tide one.\n\nTide two.\n\nTide three.',
  });
  pincite(['build', '--target', 'small'], { cwd });
  const flags = ['--db', '_small/pincite.db', '--json', '--limit', '2', '--page', '2'];
  const hits = jsonLines(pincite(['search', 'tide', ...flags], { cwd }).stdout);
  expect(hits.map(({ ocn }) => ocn)).toEqual(['3']);
});
