/** @module-tag slow */
import { expect, test } from 'vitest';
import { finder, markdown, proseMaker, times } from './typeset.js';

const COUNT = 40;

/** Each place has the text around a call. Those in the main flow also never have their note late. */
const PLACES = {
  'the first line of a paragraph': (call, prose) => `${prose(0, 8)} ${call} ${prose(30, 60)}`,
  'the last lines of a paragraph': (call, prose) => `${prose(30, 60)} ${call} ${prose(3, 20)}`,
  'a paragraph under a heading': (call, prose) => `### Watch\n\n${call} ${prose(30, 60)}`,
  'a heading': (call, prose) => `### Watch ${call}\n\n${prose(30, 60)}`,
  'a quotation': (call, prose) => `> ${prose(5, 40)} ${call} ${prose(5, 40)}`,
  'a list': (call, prose) => `- ${prose(4, 20)}\n- ${prose(5, 40)} ${call} ${prose(5, 40)}`,
  'a callout': (call, prose) => `> [!NOTE]\n> ${prose(5, 40)} ${call} ${prose(5, 40)}`,
  'a table': (call, prose) =>
    `|a|b|\n|-|-|\n${times(6, (row) => `|${row === 3 ? call : row}|${prose(5, 40)}|`).join('\n')}`,
};

test.for(Object.keys(PLACES))('a note called in %s starts on no earlier page', (place, context) => {
  const prose = proseMaker(7);
  const text = times(
    COUNT,
    (at) =>
      `${prose(20, 110)}\n\n${PLACES[place](`CALL${at}X[^${at}]`, prose)}\n\n[^${at}]: NOTE${at}X ${prose(20, 160)}`,
  );
  const pdf = markdown(context, text.join('\n\n'), { paper: 'a5', contents: false });
  // The running head repeats the words of a heading.
  const find = finder(pdf.words().filter(({ top }) => top > 50));
  const delays = times(COUNT, (at) => find(`NOTE${at}X`).page - find(`CALL${at}X`).page);
  expect(Math.min(...delays)).toBe(0);
  expect(Math.max(...delays)).toBeLessThanOrEqual(place.includes('paragraph') ? 0 : 1);
});

test('a call within a block stands where one in a paragraph does', (context) => {
  const words = markdown(context, 'One [^a] a.\n\n> Two [^b] b.\n\n[^a]: A\n\n[^b]: B').words();
  const rise = (text) => {
    const at = words.findIndex((word) => word.text === text);
    return words[at].top - words[at + 1].top;
  };
  expect(rise('Two')).toBeCloseTo(rise('One'), 1);
});
