import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

test.for([
  ['1~ One\r\n\r\nWicks.\r\n', undefined],
  ['1~ One\r\n\r\n<< part.ssi\r\n', 'ends in CR LF'],
  ['group{\r\n\r\nOne\r\n\r\n}group\r\nWicks.\r\n', 'ends in CR LF'],
  ['1~ One\r\rWicks.\r', 'lone carriage return'],
])('%j is read, with a warning if its line ends mislead SiSU', ([text, warning]) => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'lamp.ssm'), text);
  writeFileSync(join(cwd, 'part.ssi'), 'Wicks.\n');
  const { stdout, stderr } = pincite(['objects', 'lamp.ssm'], { cwd });
  expect(jsonLines(stdout).map((passage) => passage.text)).toEqual(['One', 'Wicks.']);
  if (warning) expect(stderr).toContain(warning);
  else expect(stderr).not.toContain('numbered-otherwise');
});

test('a quoted scene break with Windows line ends draws a warning', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'lamp.sst'), '``` quote\r\n***\r\n```\r\n\r\n***\r\n');
  const { stderr } = pincite(['objects', 'lamp.sst'], { cwd });
  expect(stderr.match(/lamp.sst:\d+(?=.*numbered-otherwise)/g)).toEqual(['lamp.sst:2']);
});

test('an included file with a header and Windows line ends draws a warning', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'lamp.ssm'), '1~ One\n\n<< part.ssi\n');
  writeFileSync(join(cwd, 'part.ssi'), '@title: Part\r\n\r\n2~ Wicks\r\n');
  expect(pincite(['objects', 'lamp.ssm'], { cwd }).stderr).toMatch(
    /part.ssi:1.*numbered-otherwise/,
  );
});
