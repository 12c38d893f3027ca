import { textOf } from '@pincite/model';
import fc from 'fast-check';
import { casesIn, compiled, describeReading } from 'test-support';
import { describe, expect, test } from 'vitest';

const cases = casesIn(new URL('cases', import.meta.url), '.sst', '.tree');

test.for(cases)('$file', async ({ input, expected }) => {
  await expect(describeReading(compiled(input))).toMatchFileSnapshot(expected);
});

test.for(cases)('$file reads the same with spaces at its line ends', ({ input }) => {
  const texts = (text) =>
    compiled(text).document.passages.map(({ ocn, node }) => [ocn, textOf(node)]);
  expect(texts(input.replaceAll('\n', ' \t\n'))).toEqual(texts(input));
});

describe('composite documents', () => {
  const passagesOf = (main, files, settings = {}) => {
    const read = (from) => (path) => (path in from ? { path, text: from[path] } : undefined);
    const { document } = compiled(main, {
      context: { include: read(files), settings: read(settings) },
    });
    return document.passages.map(({ ocn, node }) => `${ocn} ${node.position.file} ${textOf(node)}`);
  };

  test('an included file loses its header and its conditional headings', () => {
    const part = '@title: Part\n\n:A~? @title\n\n:B~? Alone\n\n1~ Oil\n\n<< deeper.ssi';
    expect(
      passagesOf('@title: Whole\n\n:A~ @title\n\n<< part.sst', {
        'part.sst': part,
        'deeper.ssi': 'Wicks.',
      }),
    ).toEqual(['1 test.sst Whole', '2 part.sst Oil', '3 deeper.ssi Wicks.']);
  });

  test('text that SiSU loses beside an include takes an inserted number', () => {
    const files = { 'part.ssi': '@title: Part\n\nAfter the header.\n\nKept.' };
    expect(passagesOf('1~ One\n\n<< part.ssi\n1~ Glued\n\nLast.', files)).toEqual([
      '1 test.sst One',
      '1a part.ssi After the header.',
      '2 part.ssi Kept.',
      '2a test.sst Glued',
      '3 test.sst Last.',
    ]);
  });

  test('so does a heading after the header, unless a comment is lost in its place', () => {
    const files = { 'a.ssi': '@title: A\n\n1~ Oil', 'b.ssi': '@title: B\n\n% Lost\n\nWicks.' };
    expect(passagesOf('1~ One\n\n<< a.ssi\n\n<< b.ssi', files)).toEqual([
      '1 test.sst One',
      '1a a.ssi Oil',
      '2 b.ssi Wicks.',
    ]);
  });

  test('so does text that touches an include from above, or a comment at the top of a part', () => {
    const files = { 'part.ssi': '% A comment\nBelow it.\n\nKept.' };
    expect(passagesOf('1~ One\n\nAbove.\n<< part.ssi', files)).toEqual([
      '1 test.sst One',
      '1a test.sst Above.',
      '1b part.ssi Below it.',
      '2 part.ssi Kept.',
    ]);
  });

  test.for([
    '<< {part.ssi}',
    '<<part.ssi',
    '<< part.ssi ',
    '<< part.ssi\u00a0',
    '<< part.ssi\f',
    '<< part.ssi\n \nText.',
  ])('%j includes the file, and warns that SiSU reads it otherwise', (line) => {
    const include = (path) => ({ path, text: 'Wicks.' });
    const { document, messages } = compiled(`1~ One\n\n${line}`, { context: { include } });
    expect(textOf(document.passages[1].node)).toBe('Wicks.');
    expect(messages).toMatchObject([{ ruleId: 'numbered-otherwise', line: 3 }]);
  });

  test('so does an include of a master, unless it cannot be read', () => {
    const rulesWith = (include) =>
      compiled('<< part.ssm', { context: { include } }).messages.map(({ ruleId }) => ruleId);
    expect(rulesWith((path) => ({ path, text: 'Wicks.' }))).toEqual(['numbered-otherwise']);
    expect(rulesWith(() => undefined)).not.toContain('numbered-otherwise');
  });

  test.for([
    ['@title: Part\n\ngroup{\n\nOil\n\n}group', [3]],
    ['@title: Part\n\n:A~? @title\n\ngroup{\n\nOil\n\n}group', []],
    ['@title: Part\n\n% A comment\n\ngroup{\n\nOil\n\n}group', []],
    ['@title: Part\n\n--~#\n\nOil', [3]],
    ['% A comment\n \n@title: Part\n \n@date: 1900\n\n:A~? @title', []],
    ['@title: Part\n \n:A~? @title\n\n:B~? Alone', [3]],
  ])(
    'a header in an included file draws a warning only if it costs a marker: %j',
    ([text, lines]) => {
      const include = (path) => ({ path, text });
      const { messages } = compiled('1~ One\n\n<< part.ssi', { context: { include } });
      expect(messages).toMatchObject(lines.map((line) => ({ ruleId: 'numbered-otherwise', line })));
    },
  );

  test('a lone % at the top of a part takes a number', () => {
    expect(passagesOf('<< part.ssi', { 'part.ssi': '% A comment\n\n%\n\nWicks.' })).toEqual([
      '1 part.ssi %',
      '2 part.ssi Wicks.',
    ]);
  });

  test('a header within an included block draws a warning', () => {
    const include = (path) => ({ path, text: '``` group\nOil\n\n@title: Wicks\n```' });
    const { messages } = compiled('1~ One\n\n<< part.ssi', { context: { include } });
    expect(messages.map(({ ruleId }) => ruleId)).toContain('numbered-otherwise');
  });

  test("the folder's sisu_document_make gives defaults that the document overrides", () => {
    const settings = {
      '_sisu/sisu_document_make': "@make:\n :num_top: 2\n :substitute: /PORT/,'Leith'",
    };
    expect(passagesOf('@make:\n :num_top: 1\n\n1~ PORT', {}, settings)).toEqual([
      '1 test.sst 1. Leith',
    ]);
  });

  test('without a way to read files, an include is an error', () => {
    expect(compiled('<< part.ssi').messages).toMatchObject([
      { ruleId: 'missing-include', fatal: true, line: 1 },
    ]);
  });
});

test('no word is lost, whatever markup surrounds it', () => {
  const markup = [
    '*{',
    '}*',
    '/{',
    '}/',
    '#{',
    '}#',
    '~{',
    '}~',
    '~[*',
    ']~',
    '{',
    '}',
    '~^',
    '\\\\',
    '~#',
  ];
  const lineStarts = [
    '',
    '_* ',
    '# ',
    '_1 ',
    '!_ ',
    '1~ ',
    '^~ ',
    'poem{\n',
    '}poem\n',
    'code{\n',
    '}code\n',
    '```\n',
    'table{\n',
    '}table\n',
    '% note\n',
  ];
  const piece = fc.oneof(
    fc.constantFrom(...markup),
    fc
      .tuple(fc.constantFrom('\n', '\n\n'), fc.constantFrom(...lineStarts))
      .map((parts) => parts.join('')),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
      const word = (index) => `w${index}w`;
      const source = pieces
        .map((each, index) => `${each}${each.endsWith('\n') ? '' : ' '}${word(index)} `)
        .join('');
      const { document } = compiled(source);
      const text = [...document.passages.map(({ node }) => node), ...document.notes]
        .map(textOf)
        .join(' ');
      for (const index of pieces.keys()) expect(text).toContain(word(index));
    }),
    { seed: 1, numRuns: 500 },
  );
});
