import { languageTag, type Metadata } from '@pincite/model';
import * as v from 'valibot';

export const optionalText = v.optional(v.string());
export const optionalFlag = v.optional(v.boolean());
export const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
export const listOf = <Item extends v.GenericSchema>(item: Item) => v.optional(v.array(item));

/** It becomes a folder's name and an argument of `Intl`. */
export const language = v.pipe(
  v.string(),
  v.check((tag) => languageTag(tag) === tag, 'Expected a language tag, such as pt-BR'),
);

const person = { name: v.string(), sortName: optionalText };
const statements = listOf(v.object({ kind: v.string(), value: v.string() }));
const links = listOf(v.object({ label: v.string(), url: v.string() }));

const presentation = v.object({
  numberHeadingsFrom: v.optional(v.union([whole(1, 6), v.literal('part')])),
  breaks: v.optional(v.record(v.string(), v.picklist(['page', 'column']))),
  homeLinks: links,
  footerLinks: links,
  cover: v.optional(v.object({ url: v.string(), alt: optionalText })),
  paper: optionalText,
  redirects: listOf(v.object({ from: v.string(), to: v.string() })),
  lists: listOf(v.picklist(['figure', 'table', 'listing'])),
  manpage: v.optional(
    v.object({ name: optionalText, section: optionalText, synopsis: listOf(v.string()) }),
  ),
});

export const metadata: v.GenericSchema<Metadata> = v.object({
  title: optionalText,
  subtitle: optionalText,
  language: v.optional(language),
  authors: listOf(v.object(person)),
  indexedAuthors: listOf(v.object(person)),
  contributors: listOf(v.object({ ...person, role: v.string() })),
  publisher: optionalText,
  dates: listOf(v.object({ kind: v.string(), value: v.string(), time: optionalText })),
  rights: statements,
  identifiers: statements,
  description: optionalText,
  subjects: listOf(v.string()),
  keywords: listOf(v.string()),
  topics: listOf(v.array(v.string())),
  links,
  other: statements,
  draft: optionalFlag,
  presentation: v.optional(presentation),
});
