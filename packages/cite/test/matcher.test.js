import { readFileSync } from 'node:fs';
import { firstLock, parseLock, revise, stringifyLock } from '@pincite/cite/editions';
import { parseMarkdown } from '@pincite/parse-markdown';
import { compiled } from 'test-support';
import { describe, expect, test } from 'vitest';
import { CurrentPassage } from '../src/editions/fingerprint.js';
import { match } from '../src/editions/match.js';

const contentOf = (path) => readFileSync(new URL(`cases/${path}`, import.meta.url), 'utf8');

function nodesOf(markdown) {
  const { document } = compiled(markdown, { parse: parseMarkdown, path: 'test.md' });
  return document.passages.filter(({ ocn }) => ocn).map(({ node }) => node);
}

const lockOf = (markdown) => parseLock(stringifyLock(firstLock(nodesOf(markdown))));
const revisionOf = (earlier, later) => revise(lockOf(earlier), nodesOf(later));
const pairOf = (name) => [contentOf(`${name}/old.md`), contentOf(`${name}/new.md`)];

function doubtsOf(earlier, later) {
  const passages = nodesOf(later).map((node) => new CurrentPassage(node));
  return match(lockOf(earlier).entries, passages).doubts();
}

test.for([
  ['grew', '1 2 3 4'],
  ['shrank', '1 2 3 4'],
  ['reordered-words', '1 2 3 4'],
  ['heading', '1 2 3 4 5'],
  ['moved-and-reworded', '1 2 4 5 6 7 3 8'],
  ['code', '1 2 3 5'],
  ['repeated-moved', '1 2 4 5 3 6 7 8 9 10'],
  ['repeated-swap', '1 2 5 4 6 3 7 8 9 10 11'],
  ['repeated-lead-in', '1 2 3 4 5 6 6a 6b 6c 6d 6e 7'],
  ['sibling-heir-alive', '1 2 2a 3 4'],
  ['sibling-deleted', '1 2 2a 4'],
  ['split', '1 2 3 3a 4'],
])('the case %s is numbered %s', ([name, expected]) => {
  expect(revisionOf(...pairOf(name)).numbers.join(' ')).toBe(expected);
});

test('the shorter of two paragraphs that became one block of code is merged into it', () => {
  expect(revisionOf(...pairOf('code')).formerNumbers[2]).toEqual([{ ocn: '4' }]);
});

test('the first part of a split passage keeps the number, though it is rewritten', () => {
  const example =
    'Launches from the fuel slip should not reach the outer beacon within ten minutes.';
  const earlier = `Speed is limited to four knots. ${example}`;
  const later = `Speed is limited by the signs on each pier.\n\n${example}`;
  expect(revisionOf(earlier, later).numbers).toEqual(['1', '2']);
});

describe('a decision', () => {
  test('is doubtful if a passage was rewritten in its place in other words', () => {
    expect(doubtsOf(...pairOf('rewritten-in-place'))).toMatchObject([{ earlier: 2, later: 2 }]);
  });

  test('is doubtful if a rival was close', () => {
    expect(doubtsOf(...pairOf('sibling-heir-alive'))).toEqual([
      { earlier: 2, later: 3, isPaired: true },
    ]);
  });

  test.for(['heading', 'repeated-swap'])('is sure in the case %s', (name) => {
    expect(doubtsOf(...pairOf(name))).toEqual([]);
  });
});

describe.for([
  {
    language: 'Chinese',
    rule: '无人看管满一个月的船只由船厂吊出并存放，费用由船主承担。',
    reordered: '船只如一个月无人看管，船厂将其吊出存放，船主须承担费用。',
    other: '起重机的执照由市议会在每年的一月颁发。',
  },
  {
    language: 'Japanese',
    rule: '一か月放置されたボートは造船所が引き揚げて保管し、費用は所有者が負担する。',
    reordered: 'ボートを一か月放置すると、所有者の費用負担で造船所に引き揚げられ、保管されます。',
    other: 'クレーンの免許は市議会が毎年発行し、窓口で交付する。',
  },
])('a rule in $language', ({ rule, reordered, other }) => {
  const around = (...texts) => ['# 港', ...texts, '以上。'].join('\n\n');

  test('keeps its number when its words are reordered', () => {
    expect(revisionOf(around(rule), around(other, reordered)).numbers.join(' ')).toBe('1 1a 2 3');
  });

  test('does not give its number to another in its place', () => {
    expect(revisionOf(around(rule), around(other)).numbers.join(' ')).toBe('1 1a 3');
  });
});

describe('the lock file', () => {
  const [earlier, later] = pairOf('moved-and-reworded');
  const released = contentOf('moved-and-reworded/version-1.lock');

  test('of version 1 is read whole, and stays as it is while the text does', () => {
    const revision = revise(parseLock(released), nodesOf(earlier));
    expect(revision.changed).toBe(false);
    expect(stringifyLock(revision.lock())).toBe(released);
  });

  test('of version 1 carries its numbers into version 2 with the next edition', () => {
    const revision = revise(parseLock(released), nodesOf(later.replace('being towed', 'towed')));
    expect(revision.numbers.join(' ')).toBe('1 2 4 5 6 7 3 8');
    expect(stringifyLock(revision.lock())).toMatch(/^pincite-lock 2\nedition 2\n/);
  });

  // Stored locks hold these hashes, so this file may change only with the version.
  test('of version 2 has the same stems in every release', async () => {
    const text = stringifyLock(lockOf(contentOf('scripts/text.md')));
    await expect(text).toMatchFileSnapshot('cases/scripts/version-2.lock');
  });
});
