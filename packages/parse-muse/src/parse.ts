import { type Parser, passageNodes, type Root } from '@pincite/model';
import { readBlocks } from './blocks/blocks.js';
import { readPoem } from './blocks/poem.js';
import { Citations } from './citations.js';
import { looksLikeAmusewiki } from './dialect.js';
import { Direction } from './direction.js';
import { isSet, readDirectives } from './directives.js';
import { wikiOf } from './inline/wiki.js';
import { metadataOf } from './metadata.js';
import { Notes } from './notes.js';
import { scan } from './scan.js';
import type { State } from './state.js';

export const parseMuse: Parser = (source, context) => {
  const { options = {} } = context;
  const isAmusewiki = options.dialect
    ? options.dialect === 'amusewiki'
    : looksLikeAmusewiki(source.text);
  const { directives, body } = readDirectives(source, isAmusewiki, context.report);
  const state: State = {
    context,
    report: context.report,
    isAmusewiki,
    hasTables: !isSet(directives, 'disable-tables'),
    wiki: wikiOf(context),
    notes: new Notes(),
    direction: new Direction(),
    citations: new Citations(directives.get('bibsource'), context),
    anchors: [],
  };
  const metadata = metadataOf(directives, state);
  const isPoem =
    options.poem === true || /\.poem$/i.test(source.path) || directives.get('style') === 'poem';
  const blocks = isPoem
    ? readPoem(body, metadata, state)
    : readBlocks(scan(body, state), { state, margin: 0, depth: 0 });
  const root: Root = { type: 'root', children: blocks, metadata };

  state.direction.finish(state.report);
  state.notes.resolve(state.report, isAmusewiki);
  root.children = blocks
    .filter((block) => block.type !== 'division' || block.children.length > 0)
    .concat(state.citations.bibliography(metadata.language));
  const last = state.anchors.length > 0 && passageNodes(root).at(-1);
  if (last) last.anchors = (last.anchors ?? []).concat(state.anchors);
  return root;
};
