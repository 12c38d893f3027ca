/** The roles of d2lbook, such as :numref:`fig_tide`, and its lines that label the block before them. */
import type { Inline } from '@pincite/model';
import type { StateBlock, StateCore, StateInline, Token } from 'markdown-it';
import { lineText } from '../lines.js';
import { type Extension, matchAt, pushNode, replaceTokens } from '../tokens.js';

const ROLE = /:(numref|eqref|ref|cite|citet):` ?([^`\s<>]{1,400}(?:, [^`\s<>]{1,100}){0,20}) ?`/y;
const LABEL_LINE = /^\s*:(label|eqlabel|width|height):`([^`\s{}]{1,200})`\s*$/;

function linkFor(role: string, name: string): Inline {
  const text = (value: string): Inline[] => [{ type: 'text', value }];
  if (!role.startsWith('cite'))
    return {
      type: 'link',
      url: `#${encodeURIComponent(name)}`,
      reference: 'name',
      children: text(name),
    };
  const keys = name.split(/, ?/).filter(Boolean);
  const works = keys.map((key) => (role === 'cite' ? { key } : { key, form: 'author' as const }));
  const written = keys.map((key) => `@${key}`).join('; ');
  return {
    type: 'link',
    url: '',
    citation: { works },
    children: text(role === 'cite' ? `[${written}]` : written),
  };
}

function role(state: StateInline, silent: boolean): boolean {
  const [written, kind, name] =
    (state.src[state.pos] === ':' && matchAt(ROLE, state.src, state.pos)) || [];
  if (!written || !kind || !name || state.pos + written.length > state.posMax) return false;
  if (!silent) pushNode(state, linkFor(kind, name), state.pos + written.length);
  state.pos += written.length;
  return true;
}

/** GFM would take a label right below a table for one more row. */
const endsTable = (state: StateBlock, line: number, _: number, silent: boolean): boolean =>
  silent && state.parentType === 'table' && LABEL_LINE.test(lineText(state, line));

/** A text with an attribute list that says what labels say of its image, formula or caption. */
function withItems(text: string, items: string[], opening: string): string | undefined {
  const list = `{${items.join(' ')}}`;
  const formula = /\$\$(?=[*)\]]*$)/.exec(text);
  if (formula) return text.slice(0, formula.index + 2) + list + text.slice(formula.index + 2);
  if (opening.startsWith('![') && text.endsWith(')')) return text + list;
  return /^:(?!\w+:`)/.test(opening) ? `${text} ${list}` : undefined;
}

const itemOf = ([, key = '', value]: RegExpExecArray): string =>
  key.endsWith('label') ? `#${value} .figure` : `${key}=${value}`;

function withAttributeLists(content: string): string {
  const parts: Array<{ line: string; labels: RegExpExecArray[] }> = [];
  for (const line of content.replaceAll('$$ :eqlabel:', () => '$$\n:eqlabel:').split('\n')) {
    const label = LABEL_LINE.exec(line);
    if (label && parts.length > 0) parts.at(-1)?.labels.push(label);
    else parts.push({ line, labels: [] });
  }
  const lines = parts.map(({ line, labels }) => {
    const labelled = labels.length > 0 && withItems(line.trimEnd(), labels.map(itemOf), content);
    return labelled || [line, ...labels.map(([written]) => written)].join('\n');
  });
  return lines.join('\n');
}

/** Gives a label to the heading, formula, image or table before `index`. Returns whether there is one. */
function labelBlock(all: Token[], index: number, label: RegExpExecArray): boolean {
  let last = index - 1;
  if (all[last]?.type === 'table_close') {
    while (last > 0 && all[last]?.type !== 'table_open') last--;
    last--;
  }
  const inline = all[last - 1];
  if (inline?.type !== 'inline') return false;
  const { content } = inline;
  const isHeading = all[last]?.type === 'heading_close';
  const labelled = isHeading
    ? `${content} {#${label[2]}}`
    : withItems(content, [itemOf(label)], content);
  inline.content = labelled ?? content;
  return labelled !== undefined;
}

function moveLabels(state: StateCore): void {
  if (!/:(?:label|eqlabel|width|height):`/.test(state.src)) return;
  replaceTokens(state, ({ type }, index, all) => {
    const inline = type === 'paragraph_open' && all[index + 1];
    if (!inline) return undefined;
    const [first = '', ...rest] = withAttributeLists(inline.content).split('\n');
    const label = LABEL_LINE.exec(first);
    const isMoved = label?.[1]?.endsWith('label') && labelBlock(all, index, label);
    inline.content = (isMoved ? rest : [first, ...rest]).join('\n');
    return isMoved && rest.length === 0 ? { count: 3, tokens: [] } : undefined;
  });
}

export const roles: Extension = (engine) => {
  engine.block.ruler.before('table', 'label_line', endsTable, { alt: ['blockquote'] });
  engine.inline.ruler.push('role', role);
  engine.core.ruler.before('inline', 'label_lines', moveLabels);
};
