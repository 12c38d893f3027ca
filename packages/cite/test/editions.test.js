import { applyRevision, firstLock, parseLock, revise, stringifyLock } from '@pincite/cite/editions';
import { compareOcns, isOcn } from '@pincite/model';
import { describe, expect, test } from 'vitest';
import { editor } from './editor.js';

const nodesOf = (texts) =>
  texts.map((value, index) => ({
    type: 'paragraph',
    ocn: String(index + 1),
    children: [{ type: 'text', value }],
  }));

/** Locks each edition in turn, through the file format, and returns the passages of the last. */
function publish(first, ...later) {
  let lock = firstLock(nodesOf(first));
  let nodes;
  for (const texts of later) {
    nodes = nodesOf(texts);
    const revision = revise(parseLock(stringifyLock(lock)), nodes);
    applyRevision(nodes, revision);
    lock = revision.lock();
  }
  return {
    numbers: nodes.map(({ ocn }) => ocn),
    formers: nodes.map(({ formerNumbers }) => formerNumbers),
    lock,
  };
}

const { paragraph, reword } = editor(7);
const [A, B, C, D, E] = Array.from({ length: 5 }, () => paragraph(40));

describe('a passage', () => {
  test('keeps its number when reworded or moved, or both', () => {
    expect(publish([A, B, C, D], [D, reword(A), C, reword(B)]).numbers).toEqual([
      '4',
      '1',
      '3',
      '2',
    ]);
  });

  test('that is new gets an inserted number, or at the end the next', () => {
    expect(publish([A, B], [C, A, D, E, B, paragraph(20)]).numbers).toEqual([
      '0a',
      '1',
      '1a',
      '1b',
      '2',
      '3',
    ]);
    expect(publish([A, B], [A, C, B], [A, D, C, B]).numbers).toEqual(['1', '1za', '1a', '2']);
  });

  test("in a deleted one's place gets a new number, and the old is withdrawn for good", () => {
    const { numbers, formers } = publish([A, B, C], [A, D, C], [A, C], [A, E, C]);
    expect(numbers).toEqual(['1', '1b', '3']);
    expect(formers[0]).toEqual([
      { ocn: '2', withdrawnIn: 2 },
      { ocn: '1a', withdrawnIn: 3 },
    ]);
  });

  test.for([
    [19, ['1', '1a', '2', '3']],
    [21, ['1', '2', '2a', '3']],
    [4, ['1', '1a', '2', '3']],
  ])('split after %i of 40 words leaves its number to the larger part', ([at, expected]) => {
    const parts = [B.split(' ').slice(0, at), B.split(' ').slice(at)].map((words) =>
      words.join(' '),
    );
    expect(publish([A, B, C], [A, ...parts, C]).numbers).toEqual(expected);
  });

  test('that is merged answers to both numbers, until it is deleted', () => {
    const short = paragraph(15);
    const editions = [
      [A, short, B, C],
      [A, `${short} ${B}`, C],
    ];
    expect(publish(...editions)).toMatchObject({
      numbers: ['1', '3', '4'],
      formers: [undefined, [{ ocn: '2' }], undefined],
    });
    expect(publish(...editions, [A, C]).formers[0].map(({ withdrawnIn }) => withdrawnIn)).toEqual([
      3, 3,
    ]);
  });

  test('that repeats is told apart by its neighbours', () => {
    const [lead, refrain] = ['Example:', 'And the tide came in.'];
    expect(publish([A, lead, B, lead, C], [A, lead, D, lead, B, lead, C]).numbers).toEqual([
      '1',
      '1a',
      '1b',
      '2',
      '3',
      '4',
      '5',
    ]);
    expect(publish([A, refrain, B, refrain, C, refrain], [A, refrain, C, refrain]).numbers).toEqual(
      ['1', '2', '5', '6'],
    );
    expect(publish([lead, A, lead, B], [lead, B, lead, A]).numbers).toEqual(['3', '4', '1', '2']);
  });

  test('in Japanese keeps its number when reworded', () => {
    const text = '港は干潮のときに干上がるので、出港する前に潮汐表を読んでください。';
    expect(publish([A, text], [A, B, text.replace('読んで', '確認して')]).numbers).toEqual([
      '1',
      '1a',
      '2',
    ]);
  });
});

test('a long run of new passages gets short numbers, in order', () => {
  const { numbers } = publish([A, B], [A, ...Array.from({ length: 700 }, () => paragraph(8)), B]);
  expect([...new Set(numbers)].sort(compareOcns)).toEqual(numbers);
  expect(numbers.every((ocn) => isOcn(ocn) && ocn.length <= 4)).toBe(true);
});

test('an unchanged text starts no new edition', () => {
  expect(publish([A, B], [A, C], [A, C]).lock.edition).toBe(2);
});

test.for([1, 2, 3])(
  'over five editions numbers survive, and none lands on other text (seed %i)',
  (seed) => {
    const { passage, edit } = editor(seed);
    let passages = Array.from({ length: 500 }, passage);
    let lock = firstLock(nodesOf(passages.map(({ text }) => text)));
    const owners = new Map(passages.map(({ identity }, index) => [String(index + 1), identity]));
    const first = new Map([...owners].map(([ocn, identity]) => [identity, ocn]));
    let numbers;
    for (let edition = 0; edition < 5; edition++) {
      passages = edit(passages);
      const revision = revise(
        parseLock(stringifyLock(lock)),
        nodesOf(passages.map(({ text }) => text)),
      );
      [numbers, lock] = [revision.numbers, revision.lock()];
      for (const [index, ocn] of numbers.entries()) {
        if (!owners.has(ocn)) owners.set(ocn, passages[index].identity);
        expect(owners.get(ocn)).toBe(passages[index].identity);
      }
    }
    const survivors = passages
      .map(({ identity }, index) => [first.get(identity), numbers[index]])
      .filter(([ocn]) => ocn);
    expect(
      survivors.filter(([was, is]) => was === is).length / survivors.length,
    ).toBeGreaterThanOrEqual(0.995);
  },
);

test.for([
  ['pincite-lock 3\nedition 1\nend', 1, /version 3.*upgrade/],
  ['something else', 1, /no lock file/],
  ['pincite-lock 1\nedition 1\n<<<<<<< HEAD\nend', 3, /merge conflict/],
  ['pincite-lock 1\nedition 1\n\n1 withdrawn 1\n1 withdrawn 1\nend', 5, /twice/],
  ['pincite-lock 1\nedition 1\n1 paragraph\nend', 3, /no entry/],
  ['pincite-lock 1\nedition 1\n1 merged 2\nend', 3, /no passage 2/],
  ['pincite-lock 1\nedition 1\n1 withdrawn 1\n', 3, /cut short/],
])('the lock %j is refused at line %i', ([text, line, message]) => {
  expect(() => parseLock(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(message) }),
  );
});
