/** This module writes what surrounds the author's text: front matter, title and generated parts. */
import {
  type Document,
  type Fact,
  type GeneratedEntry,
  type GeneratedPart,
  type Link,
  statedAs,
} from '@pincite/model';
import { escapeLineStart, escapeText, target, yamlValue } from './escape.js';
import { inlines } from './inlines.js';
import type { State } from './state.js';

const line = (text: string): string => escapeLineStart(escapeText(text.replace(/\s+/g, ' ')));

/** Marks blocks as no part of the text, so that a reader gives them no numbers. */
export function generated(parts: readonly string[]): string {
  const text = parts.filter(Boolean).join('\n\n');
  return text && `<!-- pincite:generated -->\n\n${text}\n\n<!-- /pincite:generated -->`;
}

export function frontMatter({ metadata, title, language }: Document): string {
  const fields = {
    title,
    subtitle: metadata.subtitle,
    author: metadata.authors?.map(({ name }) => name),
    date: statedAs(metadata.dates, 'published', 'issued'),
    lang: language,
    publisher: metadata.publisher,
    description: metadata.description,
    subject: metadata.subjects,
    keywords: metadata.keywords,
    rights: metadata.rights?.map(({ value }) => value).join('\n'),
  };
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value?.length ? `${key}: ${yamlValue(value)}` : [],
  );
  return ['---', ...lines, '---'].join('\n');
}

export function titleLines({ titleHeading, title, titlePage }: Document): string[] {
  return [titleHeading ? '' : `# ${line(title)}`, ...titlePage.lines.map(({ text }) => line(text))];
}

function entryWords(entry: GeneratedEntry, state: State): string {
  if (!entry.target) return line(entry.text);
  const destination = { kind: 'passage', id: entry.target.id } as const;
  const link: Link = { type: 'link', url: '', destination, children: entry.label };
  return inlines([link], state);
}

function entryItem(entry: GeneratedEntry, state: State): string {
  const links = entry.locators.map(({ id, label }) => `[${escapeText(label)}](#${id})`);
  return `${'  '.repeat(entry.depth)}- ${[entryWords(entry, state), ...links].join(', ')}`;
}

function factItem({ label, value, url }: Fact): string {
  return `- ${line(label)}: ${url ? `[${line(value)}]${target(url)}` : line(value)}`;
}

export function generatedPart(part: GeneratedPart, state: State): string {
  const items =
    part.kind === 'list'
      ? part.entries.map((entry) => entryItem(entry, state))
      : part.facts.map(factItem);
  return `## ${line(part.title)}\n\n${items.join('\n')}`;
}
