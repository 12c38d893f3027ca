import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const text = (title, body, header = '') =>
  `#title ${title}\n#pubdate 2020-01-01\n${header}\n\n${body}\n`;

const ARCHIVE = {
  'c/cs/clay-storage.muse': text(
    'Clay storage',
    `[[/library/glaze-recipes][L]] [[/library/glaze-recipes#text-amuse-label-ash][L]]
[[/special/about#who][L]] [[ash-mixing][L]] [[/library/glaze-recipes.epub][L]] [[/library/absent][L]]`,
    '#lang en\n#author Ann Example and Bo Sample\n#SORTauthors Ann Example, Bo Sample',
  ),
  'g/gr/glaze-recipes.muse': text('Glaze recipes', 'Sieve.\n\n#ash Add >>>wood ash<<< last.'),
  'a/am/ash-mixing.muse': text('Ash mixing', 'Stir.'),
  'f/fr/feuer-regeln.muse': text('Feuer', 'Langsam.', '#lang de'),
  'specials/about.muse': text('About', 'Us.\n\n#who Potters. [[/library/clay-storage][L]]'),
  'de/kiln.muse': text('Ofen', 'Heiß.', '#lang en'),
};

test('an Amusewiki archive keeps its languages, links and authors', () => {
  const cwd = scratch(ARCHIVE);
  const page = (path) => readFileSync(join(cwd, '_site', path), 'utf8');
  const linksOf = (path) =>
    [...page(path).matchAll(/<a href="([^"]*)">L</g)].map(([, url]) =>
      new URL(url, `file:///${path}`).href.slice(8),
    );
  const { stderr } = pincite(['build', '.', '-f', 'html,epub,sqlite,site'], { cwd });

  expect(page('en/html/c/cs/clay-storage.html')).toContain('<html lang="en"');
  expect(page('en/html/a/am/ash-mixing.html')).toContain('<html lang="en"');
  expect(page('de/html/f/fr/feuer-regeln.html')).toContain('<html lang="de"');
  expect(page('de/html/kiln.html')).toContain('<html lang="de"');

  expect(linksOf('en/html/c/cs/clay-storage.html')).toEqual([
    'en/html/g/gr/glaze-recipes.html',
    'en/html/g/gr/glaze-recipes.html#o2',
    'en/html/specials/about.html#o2',
    'en/html/a/am/ash-mixing.html',
    'en/epub/g/gr/glaze-recipes.epub',
  ]);
  expect(linksOf('en/html/specials/about.html')).toEqual(['en/html/c/cs/clay-storage.html']);
  expect(stderr.match(/"[^"]*" is nothing/g)).toEqual(['"/library/absent" is nothing']);

  const shelves = [...page('catalogue/authors.html').matchAll(/<h2[^>]*><bdi>(.*?)</g)].map(
    ([, name]) => name,
  );
  expect(shelves.slice(0, 2)).toEqual(['Ann Example', 'Bo Sample']);
  expect(page('en/html/c/cs/clay-storage.html')).toContain('Ann Example and Bo Sample');

  expect(pincite(['search', '"add wood ash last"'], { cwd }).stdout).toContain('Add wood ash last');
}, 60_000);

test('a filed text keeps its language alone, and through a pod', () => {
  const cwd = scratch(ARCHIVE);
  pincite(['convert', 'a/am/ash-mixing.muse', '-t', 'pod', '-o', 'ash.pod.zip'], { cwd });
  for (const source of ['a/am/ash-mixing.muse', 'ash.pod.zip'])
    expect(pincite(['convert', source, '-t', 'html'], { cwd }).stdout).toContain('<html lang="en"');
}, 60_000);
