import { textOf } from '@pincite/model';
import { expect, test } from 'vitest';
import { inStyle, nodesIn, read, style } from './support.js';

test.for([
  ['[@north]', '(North 2020)'],
  ['[@north, p. 4]', '(North 2020, p. 4)'],
  ['[@north, 4-7]', '(North 2020, pp. 4–7)'],
  ['[@north, pp. iv, vi--xi, and passim]', '(North 2020, pp. iv, vi–xi, and passim)'],
  ['[@north, {ii, A}, with notes]', '(North 2020, pp. ii, A, with notes)'],
  ['[@north, §3.1]', '(North 2020, sec. 3.1)'],
  ['[@north, did not say]', '(North 2020, did not say)'],
  ['[see @north; @vale, ch. 2]', '(see North 2020; Vale and Weir 1999, chap. 2)'],
  ['@vale [p. 12] says', 'Vale and Weir (1999, p. 12) says'],
  ['North [-@north]', 'North (2020)'],
  ['[@north2] [@north]', '(North 2020b) (North 2020a)'],
])('%s reads %s', ([written, expected]) => {
  const { texts, warnings } = read(written);
  expect([texts[0], warnings]).toEqual([expected, []]);
});

test('the numeric style counts works as they are cited, and a sentence keeps its subject', () => {
  const { texts } = read('@vale, [@north, p. 4], [@north2; @vale; @north].', {
    head: 'csl: numeric',
  });
  expect(texts.slice(0, 4)).toEqual([
    'Vale and Weir [1], [2, p. 4], [1–3].',
    'Bibliography',
    '[1] Vale, Bo, and Cy Weir. “On Bark.” Orchard 3 (2): 10–19. 1999. https://doi.org/10.1000/a_(b).',
    '[2] North, Ada. Grafts. 2020.',
  ]);
});

test('works that have words of the author between them are not sorted', () => {
  const { texts } = read('[@vale] [see @north; but not @vale]', { head: 'csl: numeric' });
  expect(texts[0]).toBe('[1] [see 2, but not 1]');
});

test.for(['author-date', 'numeric'])('in the %s style each work links to its entry', (name) => {
  const { document } = read('[@vale; @north]', { head: `csl: ${name}` });
  const targets = nodesIn(document.tree, 'link').map(
    ({ destination: { id, url } }) =>
      url ?? textOf(document.passagesById.get(id).node).match(/Vale|North/)[0],
  );
  expect(targets).toEqual(['Vale', 'North', 'https://doi.org/10.1000/a_(b)']);
});

test('terms and locators are in the language of the document', () => {
  expect(read('[@vale, S. 4]', { head: 'lang: de' }).texts[0]).toBe('(Vale und Weir 1999, S. 4)');
  expect(read('[@vale]', { head: 'lang: sw' }).texts[0]).toBe('(Vale and Weir 1999)');
});

test('a locale may leave terms empty, as Thai does', () => {
  const { texts, warnings } = read('[@north]', { head: 'lang: th' });
  expect([texts[0], warnings]).toEqual(['(North 2020)', []]);
});

test('an unknown key stays as written, and the warning names the nearest', () => {
  const { texts, warnings } = read('[@nrth, *p. 4*] and [@vale; see @constructor, p. 2]');
  expect(texts[0]).toBe('[@nrth, p. 4] and (Vale and Weir 1999) [see @constructor, p. 2]');
  expect(warnings).toEqual([
    'paper.md:5 missing-citation: The bibliography has no entry "nrth". Did you mean "north"?',
    'paper.md:5 missing-citation: The bibliography has no entry "constructor".',
  ]);
});

test('a bare name that is an anchor and no key is a reference', () => {
  const { texts, warnings } = read('## Method {#how}\n\nSee @how.');
  expect([texts, warnings]).toEqual([['Method', 'See Method.'], []]);
});

test('citations in headings, cells and notes are formatted', () => {
  const { texts, notes } = read('## A [@north]\n\n| B |\n| - |\n| [@north] |\n\nC^[@north says.]');
  expect([texts[0], texts[1], notes]).toEqual([
    'A (North 2020)',
    'B\n(North 2020)',
    ['North (2020) says.'],
  ]);
});

const NAME = '<names variable="author"><name form="short"/></names>';
const NOTES = style(
  `<layout suffix="." delimiter="; "><group delimiter=", "><choose>
    <if position="ibid-with-locator"><text term="ibid"/><text variable="locator"/></if>
    <else-if position="ibid"><text term="ibid"/></else-if>
    <else-if position="subsequent">${NAME}<text variable="first-reference-note-number" prefix="n. "/></else-if>
    <else>${NAME}<text variable="title" quotes="true"/><text variable="locator"/></else>
  </choose></group></layout>`,
  { kind: 'note' },
);

test('a footnote style makes notes, which count on with those of the author', () => {
  const { document, texts, notes } = inStyle(
    'A [@north, 4]. B [@north, 4], C [@north, 5]. D^[Mine.] E [@north]. @vale agree.',
    NOTES,
  );
  expect(texts).toEqual(['A. B, C. D E. Vale, Weir agree.']);
  expect(notes).toEqual([
    'North, “Grafts,” 4.',
    'Ibid.',
    'Ibid., 5.',
    'Mine.',
    'North, n. 1.',
    '“On bark.”',
  ]);
  expect(document.notes.map(({ mark }) => mark).join('')).toBe('123456');
  expect(
    document.passages[0].node.children.slice(0, 3).map((node) => node.value ?? node.type),
  ).toEqual(['A', '.', 'note']);
});

test('an author who is named again in the sentence keeps the note, as "ibid."', () => {
  const { texts, notes } = inStyle('A [@north]. @north agrees, as @north [5] shows.', NOTES);
  expect(texts).toEqual(['A. North agrees, as North shows.']);
  expect(notes).toEqual(['North, “Grafts.”', 'Ibid.', 'Ibid., 5.']);
});

test('in a footnote style a citation stays in the note that it is in', () => {
  const { notes } = inStyle(
    'A[^a] B[^b]\n\n[^a]: [@north]. More.\n[^b]: So it is [@north, 9].',
    NOTES,
  );
  expect(notes).toEqual(['North, “Grafts.” More.', 'So it is (ibid., 9).']);
});

test('a citation that the style leaves empty stays as written, with a warning', () => {
  const { texts, warnings } = inStyle('[@north]', style('<layout><text variable="DOI"/></layout>'));
  expect([texts, warnings]).toEqual([['[@north]'], [expect.stringContaining('prints nothing')]]);
});

test('a raised number clings to its word', () => {
  const csl = style('<layout vertical-align="sup"><text variable="citation-number"/></layout>');
  const { document, texts } = inStyle('Bark [@vale] heals.', csl);
  expect(texts).toEqual(['Bark1 heals.']);
  expect(nodesIn(document.tree, 'superscript').map(textOf)).toEqual(['1']);
});

test('a dependent style uses the parent beside it, in its own language', () => {
  const files = {
    'w.bib': '@book{a, title = {A}}',
    'styles/child.csl': `<style default-locale="de-DE"><info>
      <link rel="independent-parent" href="https://example.org/styles/parent"/></info></style>`,
  };
  const head = 'csl: styles/child.csl';
  expect(read('[@a]', { files, head }).warnings[0]).toContain('depends on the style "parent.csl"');
  files['styles/parent.csl'] = style('<layout><text term="no date"/></layout>');
  expect(read('[@a]', { files, head }).texts).toEqual(['ohne Datum']);
});

const using = (name) => `<text macro="${name}"/>`;
const doubling = Array.from(
  { length: 30 },
  (_, n) => `<macro name="m${n}">${n < 29 ? using(`m${n + 1}`).repeat(2) : ''}</macro>`,
).join('');

test.for([
  ['is not XML: 2:', '<style>\n<citation></style>'],
  ['is no CSL style', '<html/>'],
  ['which it does not define', style(`<layout>${using('m')}</layout>`)],
  [
    'use themselves',
    style(`<layout>${using('m')}</layout>`, { head: `<macro name="m">${using('m')}</macro>` }),
  ],
  ['is too large', style(`<layout>${using('m0')}</layout>`, { head: doubling })],
  ['fails', style('<layout><whatever/></layout>')],
])('a style that %s gives way to the built-in one', ([reason, csl]) => {
  const { texts, warnings } = inStyle('[@north]', csl);
  expect(texts[0]).toBe('(North 2020)');
  expect(warnings).toEqual([expect.stringMatching(`^paper.md:3 bad-style: .*${reason}`)]);
});
