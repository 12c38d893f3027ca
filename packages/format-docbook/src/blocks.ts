import {
  type Block,
  type Code,
  type DefinitionItem,
  type Division,
  type Group,
  type Handlers,
  type Heading,
  handle,
  isCallout,
  isFigure,
  isFormula,
  type List,
  type ListItem,
  type Paragraph,
  type Verse,
} from '@pincite/model';
import { instruction, onLines, type XmlContent, x } from '@pincite/xml';
import { callout, figure } from './divisions.js';
import { equation } from './formula.js';
import { framed, passageAttributes, words } from './passage.js';
import type { State } from './state.js';
import { table } from './table.js';

function paragraph(node: Paragraph, state: State, label?: string): XmlContent {
  const indent = node.indent && `indent-${node.indent.first}-${node.indent.rest}`;
  const role = node.role ?? node.align ?? indent;
  const content = words(node, { ...state, holdsBlocks: true });
  return x('para', { ...passageAttributes(node), role }, label && `${label} `, content);
}

function lines(node: Verse | Group, state: State): XmlContent {
  const content = words(node, { ...state, keepsLines: true });
  return x('literallayout', { ...passageAttributes(node), role: node.type }, content);
}

function code(node: Code, state: State): XmlContent {
  if (isFormula(node)) return framed('informalfigure', node, equation(node, state), state);
  const attributes = {
    language: node.lang || undefined,
    linenumbering: node.numberLines ? 'numbered' : undefined,
  };
  return framed('informalexample', node, x('programlisting', attributes, node.value), state);
}

/** A cited label is real text, so that no style sheet can number the clause otherwise. */
function citedItem({ children, label }: ListItem, state: State): XmlContent {
  const [first, ...rest] = children;
  return first?.type === 'paragraph'
    ? [paragraph(first, state, label), blocks(rest, state)]
    : [x('para', {}, label), blocks(children, state)];
}

function list({ ordered, cited, style, start, children }: List, state: State): XmlContent {
  const item = (each: ListItem): XmlContent =>
    x(
      'listitem',
      { override: ordered && !cited ? each.ordinal : undefined },
      onLines(cited ? citedItem(each, state) : filled(each.children, state)),
    );
  const items = onLines(children.map(item));
  if (!ordered || cited) return x('itemizedlist', { mark: cited ? 'none' : undefined }, items);
  const numeration = !style || style === 'decimal' ? 'arabic' : style.replace('-', '');
  const startingnumber = start === 1 ? undefined : (start ?? undefined);
  return x('orderedlist', { numeration, startingnumber }, items);
}

function definition({ children: [term, ...meaning] }: DefinitionItem, state: State): XmlContent {
  const name = x('term', passageAttributes(term), words(term, state));
  return x('varlistentry', {}, onLines(name, x('listitem', {}, onLines(filled(meaning, state)))));
}

export function questionAndAnswer(question: Heading, answer: XmlContent, state: State): XmlContent {
  const asked = x('question', passageAttributes(question), x('para', {}, words(question, state)));
  return x('qandaentry', {}, onLines(asked, x('answer', {}, onLines(answer))));
}

export function questionSet(entries: XmlContent): XmlContent {
  return x('qandaset', { defaultlabel: 'none' }, onLines(entries));
}

function asQuestion(block: Block): [Heading, Block[]] | undefined {
  if (block.type !== 'division' || block.role !== 'faq-entry') return undefined;
  const [question, ...answer] = block.children;
  return question?.type === 'heading' ? [question, answer] : undefined;
}

function division(node: Division, state: State): XmlContent {
  const { role, children } = node;
  if (isFigure(node)) return figure(node, state);
  if (isCallout(node)) return callout(node, state);
  const entries = role === 'faq' ? children.map(asQuestion) : [undefined];
  if (!entries.every((entry) => entry !== undefined)) return filled(children, state);
  return questionSet(
    entries.map(([question, answer]) => questionAndAnswer(question, filled(answer, state), state)),
  );
}

const HANDLERS: Handlers<Block, State, XmlContent> = {
  heading: (node, state) => x('bridgehead', passageAttributes(node), words(node, state)),
  paragraph: (node, state) => paragraph(node, state),
  verse: lines,
  group: lines,
  code,
  table,
  list,
  definitionList: (node, state) =>
    x('variablelist', {}, onLines(node.children.map((item) => definition(item, state)))),
  blockquote: (node, state) => x('blockquote', {}, onLines(filled(node.children, state))),
  division,
  thematicBreak: () => x('para', { role: 'separator' }, '* * *'),
  pageBreak: () => instruction('hard-pagebreak'),
};

export function blocks(nodes: readonly Block[], state: State): XmlContent {
  return nodes.map((node) => handle(HANDLERS, node, state));
}

/** Blocks for an element that may not be empty, as nearly none in DocBook may. */
export function filled(nodes: readonly Block[], state: State): XmlContent {
  return [blocks(nodes, state), nodes.every(({ type }) => type === 'pageBreak') && x('para')];
}
