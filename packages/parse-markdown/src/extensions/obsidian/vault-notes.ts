/** What else Obsidian does to a note: it keeps line breaks, gathers `#tags`, and runs queries. */
import type { StateCore } from 'markdown-it';
import { readingOf } from '../../reading.js';
import { changeTexts } from '../../site.js';
import { notRun } from '../../tags.js';
import { type Extension, replaceTokens } from '../../tokens.js';
import { targetOf } from './wikilinks.js';

const TAG = /(?<=^|\s)#([\p{L}\p{M}\p{N}_/-]{1,200})/gu;
const QUERY = /^(?:query|base|dataview|dataviewjs|tasks)$/;

function keepLineBreaks({ tokens }: StateCore): void {
  for (const { children } of tokens)
    for (const child of children ?? []) if (child.type === 'softbreak') child.type = 'hardbreak';
}

/** A tag stays in the text, where it is often a word of the sentence, and is a keyword too. */
function gatherTags(state: StateCore): void {
  const { metadata } = readingOf(state);
  const tags = state.tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap(({ type, content }) => (type === 'text' && content.match(TAG)) || [])
    .map((tag) => tag.slice(1))
    .filter((tag) => /\D/.test(tag));
  if (metadata && tags.length > 0)
    metadata.keywords = [...new Set([...(metadata.keywords ?? []), ...tags])];
}

/** A note's name is its title, a wikilink in a property gives its text, and `publish` can hold the note back. */
function completeMetadata(state: StateCore): void {
  const { metadata, frontMatter, page, site } = readingOf(state);
  if (!metadata) return;
  if (frontMatter?.get('publish') === 'false') metadata.draft = true;
  changeTexts(metadata, (text) =>
    text.replace(
      /!?\[\[([^[\]]{1,500})\]\]/g,
      (_, inner: string) => targetOf(inner).text || targetOf(inner).path,
    ),
  );
  const name = /([^/]+)\.md$/.exec(page.path)?.[1];
  if (site && name && state.tokens[0]?.tag !== 'h1') metadata.title ??= name;
}

function hideQueries(state: StateCore): void {
  replaceTokens(state, ({ type, info, map }) =>
    type === 'fence' && QUERY.test(info.trim())
      ? { count: 1, tokens: [notRun(state, map, 'query block', info.trim())] }
      : undefined,
  );
}

export const vaultNotes: Extension = (engine) => {
  engine.core.ruler.before('inline', 'queries', hideQueries);
  engine.core.ruler.push('line_breaks', keepLineBreaks);
  engine.core.ruler.push('properties', completeMetadata);
  engine.core.ruler.push('tags_as_keywords', gatherTags);
};
