/** A home page of VitePress has its text in the front matter, under `hero` and `features`. */
import { SILENT } from '@pincite/model';
import { splitFrontMatter } from '../../front-matter.js';
import type { Field } from '../../front-matter-keys.js';
import { rewriter } from '../../includes.js';
import { readingOf } from '../../reading.js';
import { linkTo } from '../../tag-kinds.js';
import type { Extension } from '../../tokens.js';

/** The items of a list. Its fields come in a row, so an item ends where one of its keys recurs. */
function itemsOf(fields: Field[], prefix: string): Array<Map<string, string>> {
  const items: Array<Map<string, string>> = [];
  for (const [path, value] of fields) {
    if (!path.startsWith(`${prefix}.`)) continue;
    const key = path.slice(prefix.length + 1);
    if (items.at(-1)?.has(key) !== false) items.push(new Map());
    items.at(-1)?.set(key, value.replace(/\s+/g, ' ').trim());
  }
  return items;
}

function labelOf(item: Map<string, string>, key: string): string {
  const [text = '', link] = [item.get(key), item.get('link')];
  return text && link ? linkTo(link, text) : text;
}

function textOf(fields: Field[]): string[] {
  const values = new Map(fields);
  const actions = itemsOf(fields, 'hero.actions').map((item) => labelOf(item, 'text'));
  const blocks = [
    values.has('hero') && `# ${values.get('hero')}`,
    values.get('hero.text'),
    values.get('hero.tagline'),
    actions.flatMap((action) => (action ? `- ${action}` : [])).join('\n'),
    ...itemsOf(fields, 'features').flatMap((item) => [
      item.has('title') && `## ${labelOf(item, 'title')}`,
      item.get('details'),
    ]),
  ];
  return blocks.flatMap((block) => (block ? [...block.split('\n'), ''] : []));
}

const withHero = rewriter(/^/, (lines, { page, frontMatter }) => {
  if (frontMatter?.get('layout') !== 'home') return lines;
  const { fields } = splitFrontMatter(page.text, SILENT);
  return [...textOf(fields).map((text) => ({ text, number: 1, source: page })), ...lines];
});

export const homePage: Extension = (engine) => {
  withHero(engine);
  engine.core.ruler.push('home_page', (state) => {
    const { metadata, frontMatter } = readingOf(state);
    if (metadata?.other && frontMatter?.get('layout') === 'home')
      metadata.other = metadata.other.filter(({ kind }) => !/^(?:hero|features)\b/i.test(kind));
  });
};
