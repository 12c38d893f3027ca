import { expect, test } from 'vitest';
import { finder, html, markdown, proseMaker, times } from './typeset.js';

const COUNT = 25;
const rows = (count) => times(count, (at) => `<tr><td>${at}<td>m`).join('');

/** Each makes a block in which the words OPEN and CLOSE must be on one page. */
const PAIRS = {
  'a picture and its caption': (open, close) =>
    `<figure><p><img src="chart.svg" alt="Chart"> ${open}</p><figcaption>${close}</figcaption></figure>`,
  'a caption and its table': (open, close) =>
    `<table><caption>${open}</caption><tr><th>a<th>b<tr><td>${close}<td>m${rows(14)}</table>`,
  'a table and its caption': (open, close) =>
    `<figure><table>${rows(12)}<tr><td>${open}<td>m</table><figcaption>${close}</figcaption></figure>`,
  'a caption and its listing': (open, close) =>
    `<figure><figcaption>${open}</figcaption><pre>${close}${'\nx'.repeat(9)}</pre></figure>`,
  'a title and its text': (open, close, prose) =>
    `<details><summary>${open}</summary><p>${close} ${prose(5, 90)}</details>`,
  'a heading and its callout': (open, close, prose) =>
    `<h3>${open}</h3><details><summary>More</summary><p>${close} ${prose(5, 90)}</details>`,
  'a heading and its table': (open, close) =>
    `<h3>${open}</h3><table><tr><th>a<th>b<tr><td>${close}<td>m${rows(14)}</table>`,
};

test.for(Object.keys(PAIRS))('%s stay on one page, with their numbers', (pair, context) => {
  const prose = proseMaker(3);
  const body = times(
    COUNT,
    (at) => `<p>${prose(10, 160)}</p>${PAIRS[pair](`OPEN${at}X`, `CLOSE${at}X`, prose)}`,
  );
  const pdf = html(context, body.join(''), { paper: 'a5', contents: false });
  const words = pdf.words().filter(({ top }) => top > 50);
  const find = finder(words);
  const pagesOf = (word) => times(COUNT, (at) => find(`${word}${at}X`).page);
  expect(pagesOf('CLOSE')).toEqual(pagesOf('OPEN'));
  const numbers = words.filter(({ right }) => right < 54);
  expect(numbers.map(({ text }) => text)).toEqual(
    pdf.document.passages.flatMap(({ ocn }) => ocn ?? []),
  );
  // No number is left behind on a page that its passage has moved on from.
  const isBeside = (number) => (word) =>
    word.page === number.page && word.left > 50 && word.top > number.top - 8 && word.top < 535;
  expect(numbers.filter((number) => !words.some(isBeside(number)))).toEqual([]);
});

test('figures are listed with their pages, referred to by links, and tagged', (context) => {
  const text = `See @fig:chart.\n\n${'The tide turns. '.repeat(300)}\n\n![The curve.](chart.svg){#fig:chart}`;
  const pdf = markdown(context, text, { head: 'lof: true\n' });
  expect(pdf.pages()[0]).toMatch(/List of figures\nFigure\s1: The curve\.[. ]+2\n/);
  expect(pdf.pages()[1]).toMatch(/Figure\s1: The curve\./);
  expect(pdf.xml()).toMatch(/See <a href="[^"]*#2">Figure\s1|#2">\s*Figure\s1<\/a>/);
  expect(pdf.info('-struct')).toMatch(/Caption/);
  expect([...pdf.messages, ...pdf.complaints]).toEqual([]);
});

test('the five callouts differ in grey, whatever their words', (context) => {
  const pictures = ['note', 'tip', 'important', 'warning', 'caution'].map((kind) =>
    // Only dark and light are told apart, so that no tint counts.
    markdown(context, `::: ${kind} Title\nText.\n:::`)
      .picture()
      .map((grey) => Number(grey > 150))
      .join(''),
  );
  expect(new Set(pictures).size).toBe(5);
});

test('a callout breaks across pages, and its numbers stay in the margin', (context) => {
  const inner = times(60, (at) => `Passage${at}X of the text.`).join('\n\n');
  const pdf = markdown(context, `Before.\n\n:::: warning Long\n::: tip Inner\n${inner}\n:::\n::::`);
  const numbers = pdf.words().filter(({ right }) => right < 104);
  expect(numbers).toHaveLength(61);
  expect(new Set(numbers.map(({ right }) => Math.round(right))).size).toBe(1);
  expect(new Set(numbers.map(({ page }) => page)).size).toBeGreaterThan(1);
});

test('callouts and figures nested very deeply lose nothing', (context) => {
  const nested = times(
    30,
    (at) => `<details><summary>Title${at}X</summary><figure><figcaption>Caption${at}X</figcaption>`,
  );
  const text = html(context, `${nested.join('')}<p>Core`)
    .pages()
    .join(' ');
  expect(text.match(/Title\d+X|Caption\d+X|Core/g)).toHaveLength(61);
});

test('tabs print in full, and lists keep their numbers', (context) => {
  const text = '=== "Sail"\n\n    Wait.\n\n=== "Motor"\n\n    Enter.\n\n1. One\n2. Two\n7. Seven';
  const [page] = markdown(context, text).pages();
  expect(page).toMatch(/Sail\n1 Wait\.\nMotor\n2 Enter\./);
  expect(page).toMatch(/7\.\s+(?:5 )?Seven/);
});

test('the words of the new kinds are never Typst code', (context) => {
  const code = '");panic("x")#panic()]';
  const body = `<details><summary>${code}</summary><figure><figcaption>${code}</figcaption>
    <table><tr><td colspan="2"><p>${code}<p lang='x");panic("'><ruby>a<rt>${code}</rt></ruby></table>`;
  expect(html(context, body).pages()[0].replace(/\s/g, '').split(code)).toHaveLength(5);
});
