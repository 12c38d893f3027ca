// The dialects of tools that build a folder: VitePress and Docusaurus, Obsidian and Hugo.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SILENT, textOf } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { casesIn, compiled, describeReading, pincite, scratch } from 'test-support';
import { describe, expect, test } from 'vitest';

describe.for(['vitepress', 'obsidian', 'hugo', 'default'])('%s', (dialect) => {
  test.for(casesIn(new URL(`cases/sites/${dialect}`, import.meta.url), '.md', '.tree'))(
    '$file',
    async ({ input, expected }) => {
      const context = { options: { dialect } };
      const reading = compiled(input, { parse: parseMarkdown, path: 'test.md', context });
      await expect(describeReading(reading)).toMatchFileSnapshot(expected);
    },
  );
});

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>';

function site(dialect, folder, files) {
  const cwd = scratch(files);
  const build = () => {
    const options = ['-O', `markdown.dialect=${dialect}`, '-f', 'html,markdown'];
    const { stdout, stderr } = pincite(['build', folder, ...options], { cwd });
    return stdout + stderr;
  };
  const page = (id, language = 'en') =>
    /<main.*<\/main>/s.exec(
      readFileSync(join(cwd, `_site/${language}/html/${id}.html`), 'utf8'),
    )[0];
  const links = (...which) =>
    [...page(...which).matchAll(/<a href="([^"#][^"]*)"/g)].map(([, url]) =>
      decodeURI(url).replace(/.*\/html\//, ''),
    );
  return { cwd, build, page, links, said: build() };
}

test('a vault finds notes and images by name, and quotes what is embedded', () => {
  const { said, page, links } = site('obsidian', '.', {
    'Fruit/Apples.md': [
      '[[pears]] [[Pears#Storing|cellar]] [[old/Pears]] [[Pears#^cool]] [Why](Why%20not) ![[plan.pdf]]',
      '![[DOT.svg|30]]',
      '![[Pears#Storing]]',
      '- ![[Pears#^item]]',
      '![[Apples]]',
    ].join('\n\n'),
    'Fruit/Pears.md':
      'Intro.\n\n## Storing\n\nKeep cool.[^a] %%Secret%% [[#Eating]] ^cool\n\n![[Apples]]\n\n## Eating\n\n- Raw\n- Baked ^item\n\n[^a]: At four degrees.',
    'Archive/old/Pears.md': 'Old.',
    'Why not.md': 'Because.',
    'Diary.md': '---\npublish: false\n---\nMine.',
    'Files/dot.svg': DOT,
    'Files/plan.pdf': '%PDF',
  });
  expect(said).not.toContain('warning');
  expect(said).toContain('1 draft left out');
  expect(links('Fruit/Apples').slice(0, 6)).toEqual([
    'Fruit/Pears.html',
    'Fruit/Pears.html#o2',
    'Archive/old/Pears.html',
    'Fruit/Pears.html#o3',
    'Why not.html',
    expect.stringMatching(/plan\.pdf$/),
  ]);
  expect(page('Fruit/Apples')).toMatch(/width="30".*<blockquote.*Keep cool.*Baked.*four degrees/s);
  expect(page('Fruit/Apples')).not.toMatch(/Secret|Intro|Raw|a> \^cool/);
});

test('a note is built again only if a name that it uses means another file', () => {
  const { cwd, build, links } = site('obsidian', '.', {
    'a/One.md': '[[Two]] ![[dot.svg]]',
    'b/Two.md': 'Two.',
    'b/dot.svg': DOT,
  });
  writeFileSync(join(cwd, 'Three.md'), 'Three.');
  expect(build()).toMatch(/Built 1 document .*2 unchanged/);
  renameSync(join(cwd, 'b/Two.md'), join(cwd, 'a/Two.md'));
  expect(build()).not.toContain('warning');
  expect(links('a/One')).toEqual(['a/Two.html']);
});

test('VitePress and Docusaurus have snippets, includes, and addresses from the root', () => {
  const { said, page, links } = site('vitepress', 'docs', {
    'docs/guide/a.md': [
      "import Care from './_care.mdx';",
      '[B](./b) [B](/guide/b.html#b) [Home](/) [Id](/docs/guide/other) ![](/dot.svg) ![](/img/dot.svg)',
      '<<< @/code/weigh.js#inner{1 ts} [Scales]',
      '<!--@include: ../_parts/text.md{2,2}-->',
      '<!--@include: @/_parts/text.md#oil-->',
      '<Care />',
      '<<< ./missing.js',
    ].join('\n\n'),
    'docs/guide/b.mdx': '# B',
    'docs/guide/c.md': '---\nid: other\n---\n# C',
    'docs/guide/_care.mdx': 'Keep it dry.',
    'docs/index.md': '# Home',
    'docs/_parts/text.md': 'First.\nSecond.\n\n## Oil\n\nYearly.\n\n## Rust\n\nNever.',
    'docs/code/weigh.js': 'before()\n  // #region inner\n  weigh()\n  // #endregion\nafter()',
    'docs/public/dot.svg': DOT,
    'static/img/dot.svg': DOT,
  });
  expect(said.match(/warning .*/g)).toEqual([expect.stringContaining('missing.js')]);
  expect(links('guide/a')).toEqual([
    'guide/b.html',
    'guide/b.html#o1',
    'index.html',
    'guide/other.html',
  ]);
  const text = page('guide/a').replace(/<[^>]*>/g, '');
  expect(text).toMatch(/Scales.*weigh\(\).*Second.*Yearly.*Keep it dry/s);
  expect(text).not.toMatch(/before|after|region|First|Never/);
  expect(page('guide/a').match(/<img/g)).toHaveLength(2);
});

test('Hugo has sections, bundles, translations, and addresses one step below their files', () => {
  const { said, page, links } = site('hugo', 'content', {
    'hugo.toml': '[params]\nowner = "The orchard"',
    'config/_default/params.yaml': 'since: 1921',
    'content/trees/pear.md': [
      '[a](/trees/) [b](../apple/#care) [c]({{< ref "Plum Tree.md" >}}) [d](/trees/quince/) [e](/)',
      '![](/dot.svg) {{< param owner >}} {{< param since >}}',
    ].join('\n\n'),
    'content/trees/pear.de.md': '[a](../apple/)',
    'content/trees/_index.md': 'Trees.',
    'content/trees/apple/index.md': '![](leaf.svg)\n\n## Care',
    'content/trees/apple/index.de.md': 'Apfel.',
    'content/trees/apple/leaf.svg': DOT,
    'content/trees/q.md': '---\nslug: quince\n---\nQuince.',
    'content/more/Plum Tree.md': 'Plum.',
    'content/_index.md': 'Home.',
    'static/dot.svg': DOT,
  });
  expect(said).not.toContain('warning');
  expect(links('trees/pear')).toEqual([
    'trees/index.html',
    'trees/apple/index.html#o2',
    'more/Plum Tree.html',
    'trees/quince.html',
    'index.html',
  ]);
  expect(links('trees/pear', 'de')).toEqual(['trees/apple/index.html']);
  expect(page('trees/pear')).toMatch(/<img.*The orchard 1921/s);
});

const OPENERS = {
  obsidian: ['[[a ', '%%a\n%% ', '==a ', '`a%%b%% '],
  vitepress: ['<A a={', '<A a="', '<Tabs>\n', '<A>\n</B>\n', '{{ ', '{/* ', '<!--@include: '],
  hugo: ['{{< a ', '{{< tab >}}\n', '{{</* ', '{{< highlight >}}'],
};

test.for(Object.entries(OPENERS).flatMap(([name, all]) => all.map((each) => [name, each])))(
  'in %s, 3,000 times %j keeps the text',
  ([dialect, opener]) => {
    const source = { path: 'test.md', text: `${opener.repeat(3_000)}\n\nend` };
    const tree = parseMarkdown(source, { report: SILENT, options: { dialect } });
    expect(textOf(tree)).toContain('end');
  },
);

test('a note that is not published is not embedded either', () => {
  const cwd = scratch({
    'Open.md': '![[Diary]]\n',
    'Diary.md': '---\npublish: false\n---\n\nPrivate words.\n',
  });
  const { stdout, stderr } = pincite(
    ['convert', 'Open.md', '-t', 'text', '-O', 'markdown.dialect=obsidian'],
    { cwd },
  );
  expect(stdout).not.toContain('Private');
  expect(stderr).toContain('draft-left-out');
});
