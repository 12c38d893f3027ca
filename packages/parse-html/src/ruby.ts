import { oneLine } from '@pincite/model';
import { type Content, type Element, isBlank, textIn } from './elements.js';
import type { Handler } from './inline-handlers.js';

interface Pair {
  base: Content[];
  reading?: Element;
}

function isPlainText(content: Content): boolean {
  if (content.type !== 'element') return content.type === 'characters' || content.type === 'text';
  const isWrapper = /^(?:rb|span)$/.test(content.name) && !content.attributes.has('id');
  return isWrapper && content.children.every(isPlainText);
}

const partsOf = (parent: Element): Content[] =>
  parent.children.flatMap((child) => {
    if (child.type !== 'element') return child;
    if (child.name === 'rp') return [];
    const holdsParts = child.children.some((each) => 'name' in each && /^r[bt]$/.test(each.name));
    return /^r[bt]c$/.test(child.name) && holdsParts ? partsOf(child) : child;
  });

/** A reading follows its base, or a run of `rb` is followed by their readings in the same order. */
function pairsOf(element: Element): Pair[] {
  const pairs: Pair[] = [];
  let unread = 0;
  let isOpen = false;
  for (const part of partsOf(element)) {
    const name = part.type === 'element' ? part.name : '';
    if (part.type === 'element' && (name === 'rt' || name === 'rtc')) {
      pairs[unread] = { base: pairs[unread]?.base ?? [], reading: part };
      unread++;
      isOpen = false;
    } else if (isOpen && name !== 'rb') pairs.at(-1)?.base.push(part);
    else if (!isBlank(part)) {
      pairs.push({ base: [part] });
      isOpen = name !== 'rb';
    }
  }
  return pairs;
}

/** Ruby holds plain text. A base with more in it, such as an image, gets its reading in brackets. */
export const ruby: Handler = (element, flow, visit) => {
  for (const pair of pairsOf(element)) {
    const base = oneLine(pair.base.map(textIn).join(''));
    const reading = pair.reading ? oneLine(textIn(pair.reading)) : '';
    const isPlain = [...pair.base, ...(pair.reading?.children ?? [])].every(isPlainText);
    if (base && reading && isPlain) {
      flow.inline({ type: 'text', value: `${base}(${reading})`, ruby: { base, reading } });
      continue;
    }
    visit({ ...element, children: pair.base }, flow);
    if (!pair.reading || pair.reading.children.every(isBlank)) continue;
    flow.characters('(');
    visit(pair.reading, flow);
    flow.characters(')');
  }
};
