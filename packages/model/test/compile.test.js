import {
  compile,
  isoDate,
  labelsFor,
  languageTag,
  paperOf,
  safeAddress,
  textOf,
} from '@pincite/model';
import { compiled } from 'test-support';
import { describe, expect, test } from 'vitest';

const text = (value) => ({ type: 'text', value });
const paragraph = (...children) => ({ type: 'paragraph', children });
const fromTree = (...children) => compiled('', { parse: () => ({ type: 'root', children }) });

describe('outline and segments', () => {
  const { document } = compiled(
    ':A~ Title\n\nOpening.\n\n:B~ Part\n\n1~ Déjà vu\n\n3~ Skipped\n\n1~index Named\n\n1~ Déjà VU\n\n1~con Device\n\n1~ ?!',
  );

  test('levels have no gaps', () => {
    const [part] = document.sections;
    const [chapter] = part.children;
    expect(
      [part, chapter, chapter.children[0]].map(({ role, level }) => `${role} ${level}`),
    ).toEqual(['part 1', 'chapter 2', 'section 3']);
  });

  test('segment names are unique, and safe on any system', () => {
    expect(document.segments.map(({ name }) => name)).toEqual([
      'index',
      'déjà-vu',
      'index-2',
      'déjà-vu-2',
      'section-8',
      'section-9',
    ]);
  });

  test('a part with no text shares the page of its first chapter', () => {
    expect(document.segments[1].blocks.map(textOf)).toEqual(['Part', 'Déjà vu', 'Skipped']);
  });
});

test('the index merges ranges that overlap, and sorts as its language does', () => {
  const source = 'A.\n={ år+1; zon; __proto__:x }\n\nB.\n={ år+1 }\n\nC.\n\nD.\n={ år+9 }';
  const entries = (language) => compiled(source, { language }).document.index;
  expect(entries('sv').map(({ initial, term }) => `${initial} ${term}`)).toEqual([
    'P __proto__',
    'Z zon',
    'Å år',
  ]);
  expect(entries('en')[0].locators).toEqual([
    { id: 'o1', label: '1–3' },
    { id: 'o4', label: '4' },
  ]);
});

test('an anchor never takes the id of a passage or a note', () => {
  const { document } = compiled('One *~o2 *~n1 *~2 *~fine\n\n{ Two }#2');
  expect(document.passages[0].node.anchors.map(({ id }) => id)).toEqual([
    '_o2',
    '_n1',
    '_2',
    'fine',
  ]);
  expect(document.passages[1].node.children[0].destination.id).toBe('o2');
});

test('a note is lifted out of a link', () => {
  const note = { type: 'note', children: [paragraph(text('aside'))] };
  const { document } = fromTree(
    paragraph({ type: 'link', url: 'https://example.org', children: [text('a'), note] }),
  );
  expect(document.passages[0].node.children.map(({ type }) => type)).toEqual(['link', 'note']);
});

test('a link that would run a script becomes its text', () => {
  const { document, messages } = fromTree(
    paragraph({ type: 'link', url: ' JavaScript:alert(1)', children: [text('a')] }),
  );
  expect(document.passages[0].node.children).toEqual([text('a')]);
  expect(messages).toMatchObject([{ ruleId: 'bad-address' }]);
});

test('a node from another tool keeps its text, and says so', () => {
  const { document, messages } = fromTree(
    { type: 'math', value: 'x = 1' },
    { type: 'aside', children: [paragraph(text('b'))] },
  );
  expect(document.passages.map(({ node }) => textOf(node))).toEqual(['x = 1', 'b']);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['unknown-node', 'unknown-node']);
});

test('control characters are left out with a warning, and wrapped lines are joined', () => {
  const { document, messages } = fromTree(paragraph(text('a\u0007b\nc 潮\n汐')));
  expect(textOf(document.tree)).toBe('ab c 潮汐');
  expect(messages).toMatchObject([{ ruleId: 'control-character' }]);
});

test("the editor's notes can be left out", () => {
  const { document } = compiled('A~[* one ]~~{ two }~~[+ three ]~', { editorNotes: false });
  expect(document.notes.map(textOf)).toEqual(['two']);
});

test('compiling a tree again changes nothing', () => {
  const { document, report } = compiled('@make:\n :num_top: 1\n\n1~a One~{ n }~\n\n# { Item }#a');
  const before = structuredClone(document.tree);
  expect(compile(document.tree, { report }).tree).toEqual(before);
});

test.for(['ca', 'de', 'es', 'fa', 'fr', 'he', 'it', 'ja', 'pl', 'pt-BR', 'ro'])(
  'generated words follow the language %s',
  (language) => {
    expect(compiled('', { language }).document.labels.contents).not.toBe(labelsFor('en').contents);
  },
);

test.for([
  ['2024-3-9', '2024-03-09'],
  ['2024/03/09', '2024-03-09'],
  ['Sat, 9 Mar 2024', '2024-03-09'],
  ['March 9th, 2024', '2024-03-09'],
  ['9.3.2024', '2024-03-09'],
  ['25/03/2024', '2024-03-25'],
  ['2024年3月', '2024-03'],
  ['09/03/2024', undefined],
  ['2024-02-30', undefined],
])('the date %s is %s', ([written, date]) => expect(isoDate(written)).toBe(date));

test.for([
  ['pt_BR', 'pt-BR'],
  ['zh-Hant-TW', 'zh-Hant'],
  ['de-1996', 'de'],
  ['en-GB-oxendict', 'en-GB'],
  ['German', 'de'],
  ['日本語', 'ja'],
  ['Elvish', undefined],
])('the language %s is %s', ([written, tag]) => expect(languageTag(written)).toBe(tag));

test('an address is encoded once', () => {
  expect(safeAddress('https://example.org/a b/100%/%20|?q=[é]#x#y')).toBe(
    'https://example.org/a%20b/100%25/%20%7C?q=%5B%C3%A9%5D#x%23y',
  );
});

test.for([
  ['Foolscap, Letter, A4', 'letter', []],
  ['foolscap', 'a4', ['unknown-paper']],
])('the paper "%s" is %s', ([paper, chosen, rules]) => {
  const { document, report, messages } = compiled('');
  document.metadata.presentation = { paper };
  expect(paperOf(document, { report, options: {} })).toBe(chosen);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
