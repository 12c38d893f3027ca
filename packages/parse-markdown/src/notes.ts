import { type Block, type Inline, type Note, type Place, passageNodes } from '@pincite/model';
import type { Token } from 'markdown-it';
import { readBlocks } from './blocks.js';
import type { Places } from './places.js';
import type { State } from './state.js';

/** How long a chain of notes may be, in which each calls the next. */
const MOST_NESTED = 4;

interface Definition {
  label: string;
  line: number;
  tokens: Token[];
  note?: Note;
  isCalledAgain?: boolean;
}

/** Takes the definitions out of the tokens, wherever they stand. */
function split(tokens: Token[]): { body: Token[]; definitions: Definition[] } {
  const body: Token[] = [];
  const definitions: Definition[] = [];
  const open: Definition[] = [];
  for (const token of tokens) {
    if (token.type === 'note_open') {
      const definition = { label: token.info, line: token.map?.[0] ?? 0, tokens: [] };
      definitions.push(definition);
      open.push(definition);
    } else if (token.type === 'note_close') open.pop();
    else (open.at(-1)?.tokens ?? body).push(token);
  }
  return { body, definitions };
}

const anchorName = ({ label }: Definition): string => `note-${label}`;

function nameNote(definition: Definition): void {
  const [first] = definition.note ? passageNodes(definition.note) : [];
  if (first) first.anchors = [{ name: anchorName(definition) }, ...(first.anchors ?? [])];
}

/** Reads tokens into blocks, with each footnote where it is first called. */
export function readWithNotes(
  tokens: Token[],
  base: Pick<State, 'engine' | 'report' | 'language' | keyof Places>,
): Block[] {
  const { report, placeOf } = base;
  const { body, definitions } = split(tokens);
  const byLabel = new Map(definitions.toReversed().map((each) => [each.label.toLowerCase(), each]));
  const state = { ...base, callNote };
  let depth = 0;

  function callNote(label: string, position: Place): Inline {
    const definition = byLabel.get(label.toLowerCase());
    if (definition?.note) {
      definition.isCalledAgain = true;
      const url = `#${anchorName(definition).replaceAll('%', '%25')}`;
      return { type: 'superscript', children: [{ type: 'link', url, children: [], position }] };
    }
    if (!definition || depth >= MOST_NESTED) {
      const why = definition ? 'is nested too deeply in other notes' : 'is not defined';
      report.warn('missing-note', `The note [^${label}] ${why}`, position);
      return { type: 'text', value: `[^${label}]` };
    }
    definition.note = { type: 'note', children: [], position };
    depth++;
    definition.note.children = readBlocks(definition.tokens, state);
    depth--;
    return definition.note;
  }

  const blocks = readBlocks(body, state);
  // What is left is shown as text, so it may not become a note as well.
  const unused = definitions.filter(({ note }) => !note);
  depth = MOST_NESTED;
  const strays = unused.flatMap(({ label, line, tokens: own }) => {
    const reason = `The note [^${label}] is never called, or defined twice; it is kept at the end`;
    report.warn('unused-note', reason, placeOf(line));
    const children = readBlocks(own, state);
    for (const node of passageNodes({ type: 'root', children })) node.numbering = 'inserted';
    return children;
  });
  for (const definition of definitions) if (definition.isCalledAgain) nameNote(definition);
  return blocks.concat(strays);
}
