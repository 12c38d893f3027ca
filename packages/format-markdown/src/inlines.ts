import {
  absoluteAddress,
  assetPath,
  encodeReference,
  type Face,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  isFormula,
  type Link,
  type Note,
  phrasesOf,
  rawMarkup,
  type Text,
} from '@pincite/model';
import { codeSpan, escapeText, target } from './escape.js';
import { inlineFormula } from './formulas.js';
import { startTag } from './html.js';
import type { State } from './state.js';

/** A node's place among its siblings. */
interface Spot {
  state: State;
  before: Inline | undefined;
  after: Inline | undefined;
}

const LETTER = /[\p{L}\p{M}\p{N}]/u;
const BOUNDARY = /[ \u00a0\p{P}]/u;

/** Whether a delimiter is read as one between the `inner` character and a neighbouring node. */
function flanks(inner: string | undefined, neighbour: Inline | undefined, side: 0 | -1): boolean {
  if (!inner || /[\s*~]/.test(inner)) return false;
  if (!neighbour || neighbour.type === 'note' || neighbour.type === 'break') return true;
  const outer = neighbour.type === 'text' ? neighbour.value.at(side) : undefined;
  return outer !== undefined && outer !== '*' && (LETTER.test(inner) || BOUNDARY.test(outer));
}

/** Delimiters work only beside certain characters. Elsewhere the HTML element stands in. */
function face(tagName: string, delimiter?: string): (node: Face, spot: Spot) => string {
  return (node, { state, before, after }) => {
    const { open = [] } = state;
    const content = inlines(
      node.children,
      delimiter ? { ...state, open: [...open, delimiter] } : state,
    );
    if (!content) return '';
    const fits =
      delimiter &&
      !open.includes(delimiter) &&
      flanks(content[0], before, -1) &&
      flanks(content.at(-1), after, 0);
    return fits ? delimiter + content + delimiter : `<${tagName}>${content}</${tagName}>`;
  };
}

function text({ value, ruby }: Text): string {
  if (!ruby) return escapeText(value);
  return `<ruby>${escapeText(ruby.base)}<rp>(</rp><rt>${escapeText(ruby.reading)}</rt><rp>)</rp></ruby>`;
}

function inlineCode(node: InlineCode, { state, before, after }: Spot): string {
  if (isFormula(node)) return inlineFormula(node, before, after);
  const { value } = node;
  if (!value) return '';
  // Two spans would run together, and readers disagree on a bar in a span within a table.
  const isUnsafe =
    (before && !(before.type === 'text' && before.value)) || (state.inCell && value.includes('|'));
  return isUnsafe ? `<code>${escapeText(value)}</code>` : codeSpan(value);
}

function addressOf(node: Link, { context }: State): string {
  const { destination } = node;
  if (destination?.kind === 'passage') return `#${destination.id}`;
  const path = destination?.kind === 'site' ? destination.path : '';
  return (
    absoluteAddress(node, context) ??
    (path.startsWith('/') ? path : (context.siteRoot ?? '') + path)
  );
}

function image(node: Image): string {
  const url = node.asset ? assetPath(node.asset) : encodeReference(node.url);
  const alt = escapeText(node.alt ?? '');
  const picture = `![${alt}]${target(url, node.title)}`;
  return node.captioned && alt ? `${picture}\n${alt}` : picture;
}

/** Letters and digits only, which every reader accepts. */
export function noteLabel({ series = 'number', mark, id }: Note): string {
  return `[^${series === 'number' ? mark : id}]`;
}

const HANDLERS: Handlers<Inline, Spot, string> = {
  text,
  inlineCode,
  break: () => '\n',
  emphasis: face('em', '*'),
  strong: face('strong', '**'),
  underline: face('u'),
  delete: face('del', '~~'),
  insert: face('ins'),
  superscript: face('sup'),
  subscript: face('sub'),
  cite: face('cite'),
  link: (node, { state }) =>
    `[${inlines(node.children, state).replace(/^\^/, '\\^')}]${target(addressOf(node, state), node.title)}`,
  image,
  note: noteLabel,
  raw: (node, { state }) =>
    rawMarkup(node, node.format === 'html' ? 'html' : 'markdown', state.context),
};

function siblings(nodes: readonly Inline[], state: State): string {
  let written = '';
  nodes.forEach((node, index) => {
    written += handle(HANDLERS, node, {
      state,
      before: index ? nodes[index - 1] : undefined,
      after: nodes[index + 1],
    });
  });
  return written;
}

/** A line break comes out as a bare line end, for the block to spell in its own way. */
export function inlines(nodes: readonly Inline[], state: State): string {
  let written = '';
  for (const { language, direction, nodes: own } of phrasesOf(nodes)) {
    const words = siblings(own, state);
    written +=
      language || direction
        ? `${startTag('span', { lang: language, dir: direction })}${words}</span>`
        : words;
  }
  return written;
}

/** For headings and cells, which cannot run over a line. */
export function inlinesOnOneLine(nodes: readonly Inline[], state: State): string {
  return inlines(nodes, state).replaceAll('\n', '<br>');
}
