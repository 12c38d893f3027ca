/** The roles of d2lbook, such as :numref:`fig_tide`, and its lines that label the block before them. */
import type { Inline } from '@pincite/model';
import type { StateBlock, StateCore, StateInline, Token } from 'markdown-it';
import { lineText } from '../lines.js';
import { type Extension, matchAt, pushNode, replaceTokens } from '../tokens.js';

const ROLE = /:(numref|eqref|ref|cite|citet):`([^`\s<>]{1,400}(?:, [^`\s<>]{1,100}){0,20})`/y;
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

/** Rewrites label lines as the attribute list that says the same of the image or formula above. */
function withAttributeLists(content: string): string {
  const parts: Array<{ line: string; items: string[] }> = [];
  for (const line of content.split('\n')) {
    const [, key, value] = LABEL_LINE.exec(line) ?? [];
    const above = parts.at(-1);
    if (key && above && /^!\[.*\)$|\$\$$/.test(above.line.trim()))
      above.items.push(key.endsWith('label') ? `#${value} .figure` : `${key}=${value}`);
    else parts.push({ line, items: [] });
  }
  return parts
    .map(({ line, items }) => (items.length > 0 ? `${line.trimEnd()}{${items.join(' ')}}` : line))
    .join('\n');
}

/** The text that a label after the token before `index` belongs to: a heading, a formula or a caption. */
function labelledText(all: Token[], index: number): Token | undefined {
  let last = index - 1;
  const isTable = all[last]?.type === 'table_close';
  if (isTable) {
    while (last > 0 && all[last]?.type !== 'table_open') last--;
    last--;
  }
  const inline = all[last - 1];
  if (inline?.type !== 'inline') return undefined;
  if (isTable) return inline.content.startsWith(':') ? inline : undefined;
  return all[last]?.type === 'heading_close' || inline.content.endsWith('$$') ? inline : undefined;
}

function moveLabels(state: StateCore): void {
  if (!/:(?:label|eqlabel|width|height):`/.test(state.src)) return;
  replaceTokens(state, ({ type }, index, all) => {
    const inline = type === 'paragraph_open' && all[index + 1];
    if (!inline) return undefined;
    const [first = '', ...rest] = withAttributeLists(inline.content).split('\n');
    const [, key, name] = LABEL_LINE.exec(first) ?? [];
    const labelled = key?.endsWith('label') && labelledText(all, index);
    inline.content = (labelled ? rest : [first, ...rest]).join('\n');
    if (labelled) labelled.content += ` {#${name}}`;
    return labelled && rest.length === 0 ? { count: 3, tokens: [] } : undefined;
  });
}

export const roles: Extension = (engine) => {
  engine.block.ruler.before('table', 'label_line', endsTable, { alt: ['blockquote'] });
  engine.inline.ruler.push('role', role);
  engine.core.ruler.before('inline', 'label_lines', moveLabels);
};
