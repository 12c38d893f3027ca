import { SILENT } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { casesIn, compiled, describeReading, jsonLines, pincite, scratch } from 'test-support';
import { describe, expect, test } from 'vitest';

describe.for(['pandoc', 'quarto'])('%s', (dialect) => {
  const context = { options: { dialect } };
  test.for(casesIn(new URL(`cases/${dialect}`, import.meta.url), '.md', '.tree'))(
    '$file',
    async ({ input, expected }) => {
      const reading = compiled(input, { parse: parseMarkdown, path: 'test.md', context });
      await expect(describeReading(reading)).toMatchFileSnapshot(expected);
    },
  );
});

const textsOf = (file, cwd) =>
  jsonLines(pincite(['objects', file], { cwd }).stdout).map(({ text }) => text);

test.for(['a.qmd', 'a.Rmd'])('%s is Quarto by its name', (name) => {
  const cwd = scratch({ [name]: '# Pears\n\n```{r}\n#| echo: false\nsum(pears)\n```\n\nH~2~O' });
  expect(textsOf(name, cwd)).toEqual(['Pears', 'H2O']);
});

test('a pandoc book finds an image beside its file, or from its own folder', () => {
  const image = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  const cwd = scratch({
    'a.book': 'version: 1\ntitle: Thesis\ncontents: [text/one.md]',
    'text/one.md': '# One\n\n![Near.](near.svg)\n\n![Far.](figures/far.svg)',
    'text/near.svg': image,
    'figures/far.svg': image,
  });
  const options = ['-t', 'html', '-O', 'markdown.dialect=pandoc'];
  const { stdout, stderr } = pincite(['convert', 'a.book', ...options], { cwd });
  expect([stdout.match(/<img /g).length, stderr]).toEqual([2, '']);
});

test('a notebook costs a book only itself', () => {
  const cwd = scratch({
    '_quarto.yml': 'book:\n  chapters: [a.qmd, b.ipynb]',
    'a.qmd': '# Pears',
    'b.ipynb': '{}',
  });
  const { stdout, stderr } = pincite(['objects', '_quarto.yml'], { cwd });
  expect(stdout).toContain('Pears');
  expect(stderr).toContain('_quarto.yml:2:1 warning The notebook "b.ipynb" is left out');
});

test('only R Markdown has formulas in brackets', () => {
  const text = 'A \\(x\\) and \\[y\\]';
  const cwd = scratch({ 'a.Rmd': text, 'a.qmd': text });
  expect([...textsOf('a.Rmd', cwd), ...textsOf('a.qmd', cwd)]).toEqual([
    'A $x$ and $$y$$',
    'A (x) and [y]',
  ]);
});

test('a project gives its files their includes, variables and cell options', () => {
  const cwd = scratch({
    '_quarto.yml':
      'book:\n  title: Fruit\n  chapters: [trees/pears.qmd]\nexecute:\n  echo: false\n',
    '_variables.yml': 'farm:\n  name: Skerry',
    '_shared.qmd': 'From {{< var farm.name >}}, for {{< meta book.title >}}.',
    'trees/_own.qmd': '{{< include /_shared.qmd >}}',
    'trees/pears.qmd': '# Pears\n\n{{< include _own.qmd >}}\n\n```{r}\nsum(pears)\n```',
  });
  expect(textsOf('_quarto.yml', cwd).slice(-2)).toEqual(['1. Pears', 'From Skerry, for Fruit.']);
});

test('a website has its bibliography, its folders’ settings and the files that its patterns name', () => {
  const cwd = scratch({
    '_quarto.yml': [
      'project: { render: ["*.qmd", "!old/"] }',
      'bibliography: works.bib',
      'website:\n  title: Farm\n  sidebar:\n    contents:\n      - section: Trees\n        contents: trees/*.qmd',
    ].join('\n'),
    'works.bib': '@book{ada, author = {Shore, Ada}, title = {Pears}, year = 2020}',
    'about.qmd': '# About\n\nSee @ada.',
    'notes.md': '# Not rendered',
    'old/a.qmd': '# Not rendered',
    'trees/_metadata.yml': 'execute:\n  echo: false\nfruit: pear',
    'trees/_child.Rmd': 'A child.',
    'trees/pears.qmd':
      '# Pears\n\nA {{< meta fruit >}}.\n\n```{r}\n1\n```\n\n```{r child="_child.Rmd"}\n```',
  });
  const texts = textsOf('_quarto.yml', cwd).join('|');
  expect(texts).toContain('Trees|Pears|A pear.|A child.|About|See Shore (2020).');
  expect(texts).not.toContain('Not rendered');
});

test('the default dialect names the one that reads a file', () => {
  const reasonsFor = (text) =>
    compiled(text, { parse: parseMarkdown, path: 'a.md' }).messages.join();
  expect(reasonsFor('40 m^2^')).toContain('dialect=pandoc');
  expect(reasonsFor('```{r}\n#| echo: false\n1\n```')).toContain('dialect=quarto');
});

test.for([
  '\\a{',
  '{\\aa ',
  '\\begin{a}\n',
  '-- --\na\n\n',
  '+--+\n',
  '^a~',
  '(a) ',
  '| a\n',
  '{{< a ',
  '<div>\n',
])('5,000 times %j keeps the text', (piece) => {
  const source = { path: 'a.qmd', text: `${piece.repeat(5000)}\n\nEnd` };
  expect(JSON.stringify(parseMarkdown(source, { report: SILENT }))).toContain('End');
});
