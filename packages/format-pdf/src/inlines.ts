import {
  absoluteAddress,
  type Block,
  type Face,
  type Handlers,
  handle,
  type Inline,
  type InlineCode,
  type Link,
  type Note,
  phrasesOf,
  rawMarkup,
} from '@pincite/model';
import { passageAddress } from './destinations.js';
import { inlineImage } from './images.js';
import { hasRightToLeft, isolated, phraseIn } from './languages.js';
import { seamsBetween, words } from './long-words.js';
import { inlineFormula, isTypeset } from './math/formulas.js';
import { roomForCall } from './note-calls.js';
import { prose } from './prose.js';
import { atMargin, type State } from './state.js';
import { call, type Expression, literal, NOTHING, sequence } from './typst.js';

/** Notes and cells hold blocks, which hold inlines: the way back up is handed in, so imports go one way. */
export interface InlineState extends State {
  noteBody(note: Note, state: InlineState): Expression;
  nestedBlocks(nodes: readonly Block[], state: InlineState): Expression;
}

/** Typst refuses content that is nested very deeply, and no eye tells this many faces apart. */
const MOST_FACES = 8;
/** Typst refuses longer addresses. */
const LONGEST_ADDRESS = 8000;

function face(name: string): (node: Face, state: InlineState) => Expression {
  return (node, state) => {
    const isEmphasised = (name === 'emph') !== (state.isEmphasised ?? false);
    const content = inlines(node.children, { ...state, faces: state.faces + 1, isEmphasised });
    return state.faces < MOST_FACES ? call(name, [content]) : content;
  };
}

export function linked(url: string | undefined, content: Expression): Expression {
  return url && url.length <= LONGEST_ADDRESS ? call('refer', [literal(url), content]) : content;
}

function link(node: Link, state: InlineState): Expression {
  const { destination } = node;
  const url =
    destination?.kind === 'passage'
      ? passageAddress(destination.id)
      : absoluteAddress(node, state.context);
  return linked(url, inlines(node.children, state));
}

function note(node: Note, state: InlineState): Expression {
  const atFoot = { ...state, ...atMargin(state.document, state.design), depth: 1, isFramed: true };
  return call('note', [literal(node.mark ?? ''), state.noteBody(node, atFoot)], {
    room: roomForCall(state),
  });
}

/** Signs at the ends of code would otherwise join the right-to-left text around it. */
function inlineCode(node: InlineCode, state: InlineState): Expression {
  const content = call('mono', [words(node.value, state)]);
  return state.direction === 'rtl' || state.isAmongRightToLeft ? isolated('ltr', content) : content;
}

const HANDLERS: Handlers<Inline, InlineState, Expression> = {
  text: prose,
  inlineCode,
  break: () => call('linebreak'),
  emphasis: face('emph'),
  strong: face('strong'),
  underline: face('underline'),
  delete: face('strike'),
  insert: face('underline'),
  superscript: face('super'),
  subscript: face('sub'),
  cite: face('emph'),
  link,
  image: inlineImage,
  note,
  raw: (node, { context }) => {
    // There is no raw markup for PDF, whatever is allowed: this only says that it is left out.
    rawMarkup({ ...node, format: node.format.replace(/^pdf$/, 'PDF') }, 'pdf', context);
    return NOTHING;
  },
};

function run(nodes: readonly Inline[], state: InlineState): Expression {
  const seams = seamsBetween(nodes, state);
  return sequence(
    nodes.flatMap((node, index) => {
      if (isTypeset(node, state)) return inlineFormula(node, nodes, index, state);
      const content = handle(HANDLERS, node, state);
      // Marks 1 and 2 side by side would read as 12.
      const followsNote = node.type === 'note' && nodes[index - 1]?.type === 'note';
      const parted = followsNote ? [call('super', [literal(',')]), content] : [content];
      return seams.has(index) ? [call('forced-seam'), ...parted] : parted;
    }),
  );
}

export function inlines(nodes: readonly Inline[], outer: InlineState): Expression {
  const isAmongRightToLeft =
    outer.isAmongRightToLeft || (outer.fonts.hasRightToLeft && hasRightToLeft(nodes));
  const state = isAmongRightToLeft ? { ...outer, isAmongRightToLeft } : outer;
  return sequence(
    phrasesOf(nodes).map(({ language, direction, nodes: own }) => {
      const content = run(own, direction ? { ...state, direction } : state);
      return isolated(direction, phraseIn(language, content, state));
    }),
  );
}
