// What Madrigal's own projects use, beyond its first README.
import plugin from '@pincite/format-html/plugin';
import { expect, test } from 'vitest';
import { built, unit } from './project.js';

/** Builds the files under `rules/` into one bundle for each brand. */
async function bundles(files, settings = '') {
  const config = `sources: [rules]\nplatforms: { all: { format: json-bundle, groupBy: brand } }\n${settings}`;
  const placed = Object.entries(files).map(([path, text]) => [`rules/${path}`, text]);
  const { results, faults } = await built({
    'madrigal.config.yaml': config.includes('brands:') ? config : `${config}\nbrands: { studio: }`,
    'knowledge/brands/harbour/overrides.yaml': 'brand: global',
    ...Object.fromEntries(placed),
  });
  const units = results.map(({ group, output }) => [group, JSON.parse(output).units]);
  return { ...Object.fromEntries(units), faults };
}

const graded = (units) => units.map(({ id, enforcement }) => `${id} ${enforcement}`);

test('the bundle has the enforcement, the kind and the attributes', async () => {
  const { studio, faults } = await bundles({
    'a.md': unit(
      'enforcement: must\nkind: checklist\nowner: Ann\nattributes: { cone: 6, lot: "7" }',
    ),
    'b.md': 'Text.',
  });
  expect(faults).toEqual([]);
  expect(studio).toMatchObject([
    { severity: 'error', enforcement: 'must', kind: 'checklist' },
    { severity: 'info', enforcement: 'may', kind: 'rule' },
  ]);
  expect(studio.map(({ attributes }) => attributes)).toEqual([
    { owner: 'Ann', cone: 6, lot: '7' },
    {},
  ]);
});

test('a weight grades a unit or an override, unless it is a number', async () => {
  const { studio, faults } = await bundles({
    'a.md': unit('weight: must'),
    'b.md': unit('weight: 10\nseverity: warning'),
    'c.md': unit('weight: heavy'),
    'd.md': unit('weight: context\nseverity: error'),
    'e.md': unit('weight: must'),
    'studio/overrides.yaml': '- { id: e, weight: should }',
  });
  expect(graded(studio)).toEqual(['a must', 'b should', 'c may', 'd context', 'e should']);
  expect(faults).toEqual([
    expect.stringContaining('rules/c.md:2 warning [unknown-weight]'),
    expect.stringContaining('rules/d.md:3 warning [two-severities]'),
  ]);
});

test("a project's own keys and levels are mapped", async () => {
  const { studio, faults } = await bundles(
    {
      'a.md': unit('key: first\nstatus: active'),
      'b.md': unit('status: beta'),
      'c.md': unit('id: own\nkey: unused\nstatus: active\nweight: trial'),
    },
    `levels: [stable, beta, trial]
fieldMappings: { id: key, weight: { from: status, values: { active: stable } } }`,
  );
  expect(graded(studio)).toEqual(['first must', 'b should', 'own may']);
  expect(faults).toEqual([]);
});

test('a YAML file is a unit, or has one for each of its entries', async () => {
  const { studio, faults } = await bundles({
    'Kiln_Words.yaml': `kind: glossary
weight: should
tags: [kiln]
attributes: { shelf: 1 }
entries:
  - { id: wait, title: Wait a day, body: Keep it shut., severity: error, tags: [door] }
  - { title: Bisque, definition: Fired once, avoid: [biscuit, bisk], cone: 4 }
`,
    'one.yml': 'title: Alone\nbody: |\n  Two\n  lines.\n',
    'other.yml': 'jobs: []\n',
  });
  expect(studio).toMatchObject([
    { id: 'wait', body: 'Keep it shut.', kind: 'glossary', enforcement: 'must', tags: ['door'] },
    {
      id: 'kiln-words--1',
      body: '**definition:** Fired once\n\n**avoid:** biscuit, bisk\n\n**cone:** 4',
      enforcement: 'should',
      tags: ['kiln'],
      attributes: { shelf: 1, definition: 'Fired once', avoid: ['biscuit', 'bisk'], cone: 4 },
    },
    { id: 'one', title: 'Alone', body: 'Two\nlines.' },
  ]);
  expect(faults).toEqual([expect.stringContaining('rules/other.yml:1 warning [unknown-markup]')]);
});

test('a fault in an entry names its line', async () => {
  const { faults } = await bundles({ 'a.yaml': 'entries:\n  - id: a\n  - severity: fatal\n' });
  expect(faults).toEqual([expect.stringContaining('rules/a.yaml:3 error [unknown-severity]')]);
});

test.each(['wait-a-day', 'Wait_A_Day'])('the file Wait_A_Day.md is named by %s', async (id) => {
  const { studio, annex, faults } = await bundles(
    {
      'A.md': unit(`requires: ${id}`),
      'Wait_A_Day.md': unit('severity: error'),
      'annex/own.md': unit(`id: ${id}\nbrand: annex\nseverity: context`),
      'studio/overrides.yaml': `- { id: ${id}, severity: warning }`,
    },
    'brands: { studio: , annex: }',
  );
  expect(faults).toEqual([]);
  expect(graded(studio)).toEqual(['wait-a-day should', 'a may']);
  expect(studio[0].alias).toBe('Wait_A_Day');
  expect(graded(annex)).toEqual([`${id} context`, 'a may']);
});

test('ids keep the letters of every script, and names that would clash stay apart', async () => {
  const { studio, faults } = await bundles({ 'a-b.md': 'A.', 'a_b.md': 'B.', 'Печь 1.md': 'C.' });
  expect(studio.map(({ id }) => id)).toEqual(['a-b', 'a_b', 'печь-1']);
  expect(faults).toEqual([]);
});

test("a handbook has an anchor for a rule's id and for the name of its file", async () => {
  const { results } = await built(
    { 'knowledge/Wait_A_Day.md': 'Text.' },
    { documentFormats: plugin.formats, only: ['html'] },
  );
  expect(results[0].output).toContain('id="wait-a-day"');
  expect(results[0].output).toContain('id="Wait_A_Day"');
});

test('global and shared units reach every brand, and one that lacks them is named', async () => {
  const { faults, ...brands } = await bundles(
    { 'a.md': 'Text.', 'b.md': unit('brand: shared') },
    'brands:\n  studio:\n  annex: { include: [] }\n  shop: { standalone: true }',
  );
  expect(Object.values(brands).map(({ length }) => length)).toEqual([2, 0, 0]);
  expect(faults).toEqual([
    expect.stringMatching(/^config:5 warning \[globals-left-out\] "annex" lacks the global units/),
  ]);
});
