import type { Block, Inline, List, Paragraph } from '@pincite/model';
import { plainText } from '@pincite/units';

export const paragraph = (children: Inline[]): Paragraph => ({ type: 'paragraph', children });

export const strong = (text: string): Inline => ({ type: 'strong', children: plainText(text) });

export function list(items: Block[][], options: Partial<List> = {}): List {
  const children = items.map((blocks) => ({ type: 'listItem' as const, children: blocks }));
  return { type: 'list', ...options, children };
}

export function division(role: string, children: Block[], name?: string): Block {
  return { type: 'division', role, ...(name !== undefined && { name }), children };
}

/** Puts words in front of the first paragraph, or in a paragraph of their own. */
export function withPrefix(lead: Inline[], blocks: Block[]): Block[] {
  const [first, ...rest] = blocks;
  if (first?.type !== 'paragraph') return [paragraph(lead), ...blocks];
  return [{ ...first, children: [...lead, ...plainText(' '), ...first.children] }, ...rest];
}

/** The body of a unit that gets no heading, with its title if it has one. */
export function titled({ title, body }: { title: Inline[]; body: Block[] }): Block[] {
  return title.length > 0 ? [paragraph([{ type: 'strong', children: title }]), ...body] : body;
}
