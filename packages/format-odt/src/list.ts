import type { List, ListItem } from '@pincite/model';
import { onLines, type XmlElement, x } from '@pincite/xml';
import { STEP } from './layout.js';
import { paragraph } from './paragraph.js';
import { automaticStyle, type State } from './state.js';
import { fixedLabelStyle, listStyleName } from './styles/lists.js';

/** The blocks of a list item. Its first one bears the label, and so must be a paragraph. */
function itemBlocks(list: List, position: number, state: State): XmlElement[] {
  const blocks = state.blocks(list.children[position]?.children ?? [], state);
  return blocks[0]?.name === 'text:p' ? blocks : [paragraph(state.style, state), ...blocks];
}

/** ODF counts from 0 in digits, and from 1 in letters. LibreOffice counts in 16 bits. */
function isCountable({ ordered, style = 'decimal' }: List, ordinal: number): boolean {
  return !ordered || (ordinal >= (style === 'decimal' ? 0 : 1) && ordinal < 2 ** 15);
}

function itemStyle(list: List, { label = '' }: ListItem, ordinal: number, state: State): string {
  if (isCountable(list, ordinal)) return listStyleName(list);
  return automaticStyle(`label ${label}`, state, (name) => fixedLabelStyle(name, label));
}

/** An ODF list cannot hold a table, so it ends before one and goes on after it. */
export function list(node: List, outer: State): XmlElement[] {
  const state: State = {
    ...outer,
    style: outer.style === 'Text_20_body' ? 'List_20_Contents' : outer.style,
    indent: outer.indent + 1,
    listDepth: outer.listDepth + 1,
    width: Math.max(outer.width - STEP, outer.room / 2),
  };
  const written: XmlElement[] = [];
  let items: XmlElement[] = [];
  let style = listStyleName(node);
  let ordinal = (node.start ?? 1) - 1;
  const endList = (): void => {
    const attributes = { 'text:style-name': style };
    if (items.length > 0) written.push(x('text:list', attributes, onLines(items)));
    items = [];
  };
  node.children.forEach((each, position) => {
    ordinal = each.ordinal ?? ordinal + 1;
    const wanted = itemStyle(node, each, ordinal, state);
    if (wanted !== style) endList();
    style = wanted;
    const restarts = each.ordinal !== undefined || items[0]?.name !== 'text:list-item';
    const start = node.ordered && restarts ? Math.max(0, ordinal) : undefined;
    let item: XmlElement | undefined = x('text:list-item', { 'text:start-value': start });
    items.push(item);
    for (const block of itemBlocks(node, position, state)) {
      if (block.name === 'table:table') {
        endList();
        written.push(block);
        item = undefined;
        continue;
      }
      if (!item) {
        item = x('text:list-header');
        items.push(item);
      }
      item.children.push(block);
    }
  });
  endList();
  return written;
}
