import { pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const bytesOf = (text) => Buffer.from(text, 'latin1');

test('the command reads a declared encoding, and names a line with invalid bytes', () => {
  const cwd = scratch({ 'a.html': bytesOf('<meta charset="euc-kr">\n<p>\x8c\x63\n<p>A \xff') });
  const { stdout, stderr } = pincite(['convert', 'a.html', '-t', 'text'], { cwd });
  expect(stdout).toContain('똠');
  expect(stderr).toMatch(/a\.html:3.*not valid euc-kr.*invalid-bytes/s);
});

function translated(translation) {
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-16\\n"\n\n';
  const cwd = scratch({
    'a.md': 'Ship\n',
    'ro.po': bytesOf(`${header}msgid "Ship"\nmsgstr "${translation}"\n`),
  });
  return pincite(['convert', 'a.md', '--po', 'ro.po', '-t', 'text'], { cwd });
}

test.each(['\xbaalup\xe3', '\\272alup\\xe3'])('a .po is read in its charset: %s', (written) => {
  expect(translated(written).stdout).toContain('șalupă');
});
