import { expect, test } from 'vitest';
import { markdown } from './typeset.js';

const RIGHT_MARGIN = 595.28 - 104;
const COUNT = 200;

const PLACES = {
  code: (run) => `\`\`\`\nshort\n${run}\n\`\`\``,
  'coloured code': (run) => `\`\`\`js\nshort\n${run}\n\`\`\``,
  'inline code': (run) => `So \`${run}\` ends.`,
  prose: (run) => `So ${run} ends.`,
};

test.for(Object.keys(PLACES))(
  'wraps runs that Unicode lets no line end in, in %s',
  (place, context) => {
    const units = ['(', ')', '{ ', ' ]', '!', ',', 'q.', 'ש'];
    const text = units.map((unit) => PLACES[place](`z${unit.repeat(COUNT)}z`)).join('\n\n');
    const pdf = markdown(context, text);
    const shown = pdf.pages().join('');
    const counts = units.map((unit) => shown.split(unit.trim()[0]).length - 1);
    expect(counts).toEqual(units.map(() => COUNT));
    // Typst lets a stop hang a little into the margin.
    expect(Math.max(...pdf.words().map(({ right }) => right))).toBeLessThan(RIGHT_MARGIN + 4);
  },
);

test('wraps a run of signs that changes its face', (context) => {
  const pdf = markdown(context, '`(`('.repeat(COUNT));
  expect(pdf.pages().join('').split('(')).toHaveLength(2 * COUNT + 1);
});

test('keeps a very long line of code one line', (context) => {
  const pdf = markdown(context, PLACES.code(`${'x'.repeat(9000)}last`));
  expect(
    pdf
      .pages()
      .join('')
      .replace(/[\s\d]|Log/g, ''),
  ).toMatch(/x{9000}last/);
});
