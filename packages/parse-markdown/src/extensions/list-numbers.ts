/** A list whose numbers rise, but skip some, keeps them. Any other list counts on, as `1. 1. 1.` does. */
import type { StateCore, Token } from 'markdown-it';
import type { Extension } from '../tokens.js';

function keepNumbers(items: Token[]): void {
  const steps = items.slice(1).map((item, index) => Number(item.info) - Number(items[index]?.info));
  if (!steps.every((step) => step > 0) || steps.every((step) => step === 1)) return;
  for (const item of items) item.attrSet('value', String(Number(item.info)));
}

function numberLists({ tokens }: StateCore): void {
  const open: Token[][] = [];
  for (const token of tokens) {
    if (token.type === 'ordered_list_open') open.push([]);
    else if (token.type === 'list_item_open' && token.info) open.at(-1)?.push(token);
    else if (token.type === 'ordered_list_close') keepNumbers(open.pop() ?? []);
  }
}

export const listNumbers: Extension = (engine) =>
  engine.core.ruler.push('list_numbers', numberLists);
