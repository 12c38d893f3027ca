import type { Block, ParseContext, Parser } from '@pincite/model';
import { readWithBackMatter } from './back-matter.js';
import { readHeader } from './header/fields.js';
import { warnOfIgnoredKeys } from './header/ignored.js';
import { type Fields, writtenValue } from './header/keys.js';
import { makeOf } from './header/make.js';
import { metadataOf } from './header/metadata.js';
import { presentationOf } from './header/presentation.js';
import { chunksWithIncludes } from './includes.js';
import { linesOf, placeOf } from './lines.js';
import { insertNotes, readInlines, type State } from './passage.js';
import { substituter } from './substitute.js';

const FRONT_MATTER = { abstract: 'abstract', prefix: 'prefix', prefix_b: 'prefix' };

/** A folder's `sisu_document_make` gives defaults for `@make`, and adds to `@links`. */
function withFolderDefaults(own: Fields, context: ParseContext): Fields {
  const source = context.settings?.('_sisu/sisu_document_make');
  if (!source) return own;
  const fields = new Map(own);
  for (const [key, lines] of readHeader(linesOf(source), context.report).fields) {
    const adds = key === 'links' || key === 'make.substitute';
    if (adds) fields.set(key, [...(own.get(key) ?? []), ...lines]);
    else if (key.startsWith('make.') && !own.has(key)) fields.set(key, lines);
  }
  return fields;
}

function frontMatter(fields: Fields, state: State): Block[] {
  return Object.entries(FRONT_MATTER).flatMap(([key, role]) => {
    const lines = fields.get(key);
    if (!lines || !writtenValue(lines)) return [];
    const content = readInlines(lines, state);
    const block: Block = {
      type: 'division',
      role,
      children: [{ type: 'paragraph', numbering: 'none', ...content }],
    };
    insertNotes(block);
    return block;
  });
}

/** Reads SiSU markup of any version. */
export const parseSisu: Parser = (source, context) => {
  const { report } = context;
  const lines = linesOf(source);
  const header = readHeader(lines, report);
  const fields = withFolderDefaults(header.fields, context);
  const oldLevels = header.isOld && !header.body.some(({ text }) => /^:?[A-D]~/.test(text));
  const make = makeOf(fields, oldLevels, report);
  warnOfIgnoredKeys(header.fields, report);
  const substitute = substituter(make.substitutions, report);
  for (const [key, value] of fields)
    if (!key.startsWith('make.')) fields.set(key, substitute(value));
  const metadata = {
    ...metadataOf(fields, report),
    presentation: presentationOf(fields, oldLevels, report),
  };

  const state: State = {
    report,
    inline: make.inline,
    cite: (text) => text,
    awaited: [],
    answered: 0,
    placeholders: new Set(),
  };
  const chunks = chunksWithIncludes(header.body, source, substitute, context);
  const blocks = readWithBackMatter(chunks, { make, metadata, oldLevels }, state);
  const afterTitle = blocks[0]?.type === 'heading' && blocks[0].rank === 'title' ? 1 : 0;
  blocks.splice(afterTitle, 0, ...frontMatter(fields, state));
  return { type: 'root', metadata, children: blocks, position: placeOf(lines) };
};
