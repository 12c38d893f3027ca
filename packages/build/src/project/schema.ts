/** The shape of pincite.config.yaml. Its JSON Schema is derived from this. */
import { didYouMean, languageTag } from '@pincite/model';
import * as v from 'valibot';
import { LAYOUT_NAMES } from '../setup/layout.js';

export const CONFIG_VERSION = 1;

function mapping<Entries extends v.ObjectEntries>(entries: Entries) {
  const keys = Object.keys(entries);
  return v.strictObject(entries, ({ expected, input }) => {
    if (expected === 'Object') return 'Expected a mapping of keys to values';
    if (expected !== 'never') return `The key ${expected} is missing`;
    return `There is no key "${input}".${didYouMean(String(input), keys) || ` Choose from: ${keys.join(', ')}.`}`;
  });
}

function described<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.optional(v.pipe(schema, v.description<v.InferOutput<Schema>, string>(description)));
}

const text = v.string('Expected text; a number or a truth value is text once it is in quotes');
const filled = v.pipe(text, v.minLength(1, 'Expected text that is not empty'));
const truth = v.boolean('Expected true or false');
const list = v.array(filled, 'Expected a list, such as [a, b]');
const language = v.pipe(
  text,
  v.check(
    (written) => languageTag(written) !== undefined,
    'Expected a language, such as en or pt-BR',
  ),
);
const table = <Value extends v.GenericSchema>(value: Value) =>
  v.record(v.string(), value, 'Expected a mapping of keys to values');

const METADATA = {
  authors: described(list, 'Each as "Given Family", or as "Family, Given"'),
  publisher: v.optional(text),
  description: v.optional(text),
  copyright: v.optional(text),
  license: v.optional(text),
  subjects: v.optional(list),
  keywords: v.optional(list),
  topics: described(list, 'Paths in the catalogue of topics, such as "law:harbours"'),
};

const document = mapping({
  id: described(filled, 'The id that citations use, in place of the one from the path'),
  language: v.optional(language),
  title: v.optional(text),
  markup: described(filled, 'The markup, where the name and content are not to decide'),
  draft: described(truth, 'A draft is not built'),
  ...METADATA,
});

const SETTINGS = {
  title: described(text, 'The title of the site'),
  language: described(language, 'The language of the site, and of documents that state none'),
  baseUrl: described(filled, 'Where the site is published'),
  sources: described(list, 'Files, folders and globs. The default is the whole project'),
  include: described(list, 'If given, only sources that match one of these patterns are built'),
  exclude: described(list, 'Sources that match one of these patterns are left out'),
  drafts: described(truth, 'Whether drafts are built too'),
  markups: described(table(filled), 'The markup that an extension means, such as .txt: muse'),
  encoding: described(filled, 'Of files that are not Unicode and declare nothing'),
  output: described(filled, 'The folder of the site. The default is _site'),
  layout: described(
    v.picklist(
      LAYOUT_NAMES,
      ({ input }) =>
        `Expected one of: ${LAYOUT_NAMES.join(', ')}.${didYouMean(String(input), LAYOUT_NAMES)}`,
    ),
    'What the first folder of an output is named after',
  ),
  formats: described(list, 'As "pincite formats" lists them'),
  options: described(
    table(
      table(
        v.union([v.string(), v.number(), v.boolean()], 'Expected text, a number, true or false'),
      ),
    ),
    'The options of each format and markup, as "pincite formats" lists them',
  ),
  numbers: described(truth, 'False hides the citation numbers; their anchors stay'),
  contents: described(truth, 'False leaves out the tables of contents'),
  metadata: described(mapping(METADATA), 'For documents that do not state their own'),
  documents: described(
    table(document),
    'What holds for the sources that match a pattern, whatever they state',
  ),
  styleSheets: described(list, 'CSS files of the project, or addresses'),
  header: described(text, 'A line at the top of every page. It may hold [links](address)'),
  footer: described(text, 'A line at the foot of every page. It may hold [links](address)'),
  home: described(filled, 'A document to show as the home page'),
};

const target = mapping({
  extends: described(filled, 'The target that this one derives from'),
  ...SETTINGS,
});

export const configSchema = mapping({
  version: v.pipe(
    v.literal(CONFIG_VERSION, `Expected ${CONFIG_VERSION}`),
    v.description('The version of this file format'),
  ),
  ...SETTINGS,
  targets: described(table(target), 'Named variants of these settings, chosen with --target'),
});

export type Config = v.InferOutput<typeof configSchema>;
export type Settings = Omit<Config, 'version' | 'targets'>;
export type DocumentSettings = v.InferOutput<typeof document>;
