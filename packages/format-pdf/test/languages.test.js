import { expect, test } from 'vitest';
import { finder, html, markdown, times } from './typeset.js';

const [LEFT_MARGIN, RIGHT_MARGIN] = [104, 595.28 - 104];

test('no line ends in an opening guillemet or starts with a closing sign', (context) => {
  const sentence = (at) =>
    `Le gardien ${'très '.repeat(at % 5)}las dit : « Faut-il *allumer* ? » Puis ; « *Oui* » !`;
  const [page] = markdown(context, times(30, sentence).join(' '), { lang: 'fr' }).pages();
  expect(page).not.toMatch(/«\s*$|^\s*[»:;?!]/m);
  expect(page.replace(/\s/g, ' ')).toContain('dit : « Faut-il allumer ? » Puis');
});

test('no line ends between "p." and its number', (context) => {
  const sentence = (at) => `The keeper ${'so '.repeat(at % 7)}says (North 2020, p. ${at}).`;
  const [page] = markdown(context, times(60, sentence).join(' ')).pages();
  expect(page).toContain('North');
  expect(page).not.toMatch(/\bp\.\s*$/m);
});

test.for([
  ['ja', 'これは', '大切', 'な規則である。'],
  ['zh', '这是', '重要', '的规则。'],
  ['ko', '이것은 ', '중요한', ' 규칙이다.'],
  ['ar', 'أشعل ', 'الحارس', ' المصباح'],
  ['hi', 'रक्षक ने ', 'दीपक', ' जलाया'],
])('emphasis shows in %s, and the text stays whole', ([lang, before, word, after], context) => {
  const plain = markdown(context, before + word + after, { lang });
  const marked = markdown(context, `${before}*${word}*${after}`, { lang });
  expect(marked.picture().equals(plain.picture())).toBe(false);
  const [one, other] = [marked, plain].map((pdf) =>
    pdf
      .pages()[0]
      .match(/\p{L}+/gu)
      .sort(),
  );
  expect(one).toEqual(other);
});

test('a sequence that no font has is reported, and its base is shown', (context) => {
  const pdf = markdown(context, 'Step x\u0e31\u20e3 is the wick.');
  expect(pdf.messages).toMatchObject([
    { ruleId: 'missing-glyph', line: 6, reason: expect.stringContaining('U+0078 U+0E31 U+20E3') },
  ]);
  expect(pdf.pages()[0]).toMatch(/Step x/);
});

test('a keycap shows its digit, with or without a font for emoji', (context) => {
  expect(markdown(context, 'Step 1\ufe0f\u20e3 is the wick.').pages()[0]).toMatch(/Step 1/);
});

test.for([
  ['he', 'השומר הפעיל את `lamp.start()` לפי ההוראות.', 'lamp.start()'],
  ['fa', 'عبارت `7 - 2` را بنویسید.', '7 - 2'],
  ['fa', 'گزینه `--ripe` را ببینید.', '--ripe'],
  ['en', 'The keeper wrote down the words שלום `--ripe` עולם in his book.', '--ripe'],
])('code keeps its order among right-to-left words: %s %s', ([lang, text, code], context) => {
  const words = markdown(context, text, { lang }).words();
  const fromLeft = words.toSorted((one, other) => one.left - other.left);
  const shown = fromLeft.map((word) => word.text.replace(/[^!-~]/g, '')).join(' ');
  expect(shown.replace('Log ', '')).toContain(code);
});

test('a passage runs in its own direction, and its number stays in the margin', (context) => {
  const body = `<p dir="rtl">שלום, and then slept</p><h2 dir="rtl">Heading</h2>
    <ul dir="rtl"><li>Item</ul><table dir="rtl"><tr><td>First<td>Second</table>`;
  const words = html(context, body).words();
  const find = finder(words);
  for (const text of ['slept', 'Heading', 'Item', '•', 'Second'])
    expect(find(text).left).toBeGreaterThan(400);
  expect(find('First').left).toBeGreaterThan(find('Second').left);
  const numbers = words.filter(({ right }) => right < LEFT_MARGIN);
  expect(numbers.map(({ text }) => text)).toEqual(['1', '2', '3', '4']);
});

test('an English paragraph in a Hebrew document runs from the left', (context) => {
  const text = 'השומר הדליק את המנורה.\n\nThis ends with a full stop.';
  const find = finder(markdown(context, text, { lang: 'he' }).words());
  expect(find('This').left).toBeCloseTo(LEFT_MARGIN, 0);
  expect(find('stop').text).toBe('stop.');
  expect(find('2').left).toBeGreaterThan(RIGHT_MARGIN);
});

test('a phrase runs in its own direction', (context) => {
  const find = finder(html(context, '<p>Say <span dir="rtl">ebb שלום flow</span> now').words());
  const order = ['Say', 'flow', 'ebb', 'now'].map((text) => find(text).left);
  expect(order).toEqual(order.toSorted((one, other) => one - other));
});

test('a phrase or passage has the font, hyphens and tag of its language', (context) => {
  const german = 'Donaudampfschifffahrt Leuchtturmwärter Schifffahrtszeichen '.repeat(8);
  const body = (lang) => `<p>He wrote <span lang="ja">直骨海</span>.<p lang="${lang}">${german}`;
  const pdf = html(context, body('de'));
  expect(pdf.source).toMatch(/NotoSerifCJKjp/i);
  expect(pdf.source).not.toMatch(/NotoSerifCJKsc/i);
  expect(pdf.source).toContain('/Lang (de)');
  expect(pdf.pages()).not.toEqual(html(context, body('en')).pages());
});

test('ruby stands over its base, and is copied in brackets', (context) => {
  const pdf = html(context, '<p>A <ruby>base<rt>reading</rt></ruby> here.');
  const find = finder(pdf.words());
  expect(find('reading').top).toBeLessThan(find('base').top);
  expect(find('reading').left).toBeLessThan(find('base').right);
  expect(find('base').top).toBeCloseTo(find('here').top, 1);
  expect(pdf.pages()[0].replace(/\s/g, '')).toContain('base(reading)here');
});
