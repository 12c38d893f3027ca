/** @module-tag slow */
// Runs the same command lines through SiSU 7 and through ours.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { need, run } from 'test-support';
import { expect, test } from 'vitest';
import { chapters, project } from './sisu-support.js';

/** The real program, and not ours, which a package manager may have put on the path. */
function theirs(context, { options }, line) {
  const [name, ...args] = line.split(' ');
  need(context, 'ruby');
  const { status, stdout, stderr } = run(`/usr/bin/${name}`, args, options);
  if (status === null) context.skip(`needs ${name}`);
  return stdout + stderr;
}

const EVERYTHING = '-hNe -otbxXdiIw --markdown --source --sisupod --sqlite --sitemap en/doc.ssm';
const HEADINGS = [
  'Foo 12 bar',
  '1.3 x',
  '1.4 y',
  'Section 5',
  'Rule 2: z',
  'A.13 k',
  'One two 21',
  'The 1990s',
  'Plain',
];

const TABLE = {
  ...Object.fromEntries(
    ['language', 'filetype', 'filename'].map((by) => [
      `every output by ${by}`,
      {
        settings: by === 'language' ? '' : 'output_dir_structure_by: filename\n',
        lines: [`sisu --by-${by} ${EVERYTHING}`, `sisu --by-${by} --harvest en/doc.ssm fr/doc.ssm`],
      },
    ]),
  ),
  'a Makefile': {
    settings: 'output_dir_structure_by: filetype\n',
    files: { 'docs/_sisu/home/index.html': '<p>Home', 'docs/_sisu/css/html.css': 'p {}' },
    lines: [
      'sisu --configure',
      ...['epub', 'html', 'odf', 'txt'].map(
        (name) => `sisu-${name} --no-manifest --verbose en/doc.ssm`,
      ),
      'sisu-txt --no-manifest --verbose fr/doc.ssm',
    ],
  },
  'chapters without names': {
    files: {
      'docs/plain.sst': chapters([...HEADINGS.map((each) => `1~ ${each}`), '1~MiXed Case']),
      'docs/counted.sst': chapters(['1~ One', '1~two Two', '1~ Three'], '\n@make:\n :num_top: 1\n'),
      // The nearest settings are the only ones.
      '.sisu/sisurc.yml': 'output_dir_structure_by: filetype\n',
    },
    lines: ['sisu-html-seg --no-manifest plain.sst counted.sst'],
  },
  'a shortcut on a monolingual site': {
    settings: 'output_dir_structure_by: filetype\n',
    files: { 'docs/tides~de.sst': chapters(['1~ One']) },
    lines: ['sisu -1 --monolingual en/doc.ssm', 'sisu -t tides~de.sst'],
  },
};

test.for(Object.keys(TABLE))('%s: the same files as SiSU', (name, context) => {
  const { lines, ...contents } = TABLE[name];
  for (const program of ['ruby', 'makeinfo', 'xz']) need(context, program);
  const [real, own] = [project(contents), project(contents)];
  for (const line of lines) {
    const { status, stderr } = own.ours(line);
    expect(status, stderr).toBe(0);
  }
  for (const line of lines) theirs(context, real, line);
  expect(own.written()).toEqual(real.written());
});

// SiSU's own PDFs need all of TeX Live. Its manifest links to the PDFs that lie where it would put them.
test.for(['language', 'filetype', 'filename'])('by %s, SiSU finds our PDFs', (by, context) => {
  const folder = project({
    settings: `output_dir_structure_by: ${by}\ndefault:\n  papersize: a4\n`,
  });
  expect(folder.ours('sisu-pdf --no-manifest en/doc.ssm').status).toBe(0);
  const pdfs = folder.written();
  expect(pdfs).toHaveLength(2);
  theirs(context, folder, 'sisu --txt en/doc.ssm');
  const manifest = folder.written().find((path) => path.includes('manifest'));
  const links = [
    ...readFileSync(join(folder.site, manifest), 'utf8').matchAll(/href="([^":]+\.pdf)"/g),
  ];
  const found = new Set(links.map(([, href]) => join(dirname(manifest), href)));
  expect([...found].sort()).toEqual(pdfs);
});
