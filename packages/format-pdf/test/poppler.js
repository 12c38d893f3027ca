import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { need, run, scratch } from 'test-support';

/** A PDF as poppler reads it. What poppler complains of is collected in `complaints`. */
export function opened(testContext, content) {
  const path = join(scratch({ 'test.pdf': content }), 'test.pdf');
  const complaints = [];
  const ask = (program, before, after = []) => {
    const { stdout, stderr } = run(need(testContext, program), [...before, path, ...after]);
    if (stderr) complaints.push(stderr);
    return stdout;
  };
  return {
    complaints,
    info: (...flags) => ask('pdfinfo', flags),
    images: () => ask('pdfimages', ['-list']).trim().split('\n').slice(2),
    pages: (...flags) =>
      ask('pdftotext', ['-raw', ...flags], ['-'])
        .split('\f')
        .slice(0, -1),
    /** With the outline, the colours of the text, and the pages that links lead to. */
    xml: () => ask('pdftohtml', ['-xml', '-i', '-stdout']),
    destinations: () =>
      [...ask('pdfinfo', ['-dests']).matchAll(/(\d+) \[ XYZ null +(\d+).*"(\w+)"/g)].map(
        ([, page, height, name]) => ({ name, page: Number(page), height: Number(height) }),
      ),
    /** Each word with its box, in points from the top left of its page. */
    words: () =>
      ask('pdftotext', ['-bbox'], ['-'])
        .split('<page ')
        .flatMap((markup, page) =>
          [...markup.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax=".*?">(.*?)</g)].map(
            ([, left, top, right, text]) => ({ text, page, left: +left, top: +top, right: +right }),
          ),
        ),
    /** The first page as a grey bitmap. */
    picture: () => {
      ask('pdftoppm', ['-gray', '-r', '60', '-singlefile'], [path]);
      return readFileSync(`${path}.pgm`);
    },
  };
}
