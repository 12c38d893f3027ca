/** The tabs of d2lbook: blocks between :begin_tab:`name` and `:end_tab:`. Tabs in a row are one set. */
import { fenceTracker, rewriter } from '../includes.js';
import type { Line } from '../reading.js';
import { literal } from '../tokens.js';

const BEGIN = /^:begin_tab:`([^`]{1,200})`\s*$/;
const END = /^:end_tab:\s*$/;

function asContainers(lines: Line[]): Line[] {
  const isFenced = fenceTracker();
  const result = lines.map((line) => [line]);
  const write = (index: number, ...texts: string[]): void => {
    const line = lines[index];
    if (line) result[index] = texts.map((text) => ({ ...line, text }));
  };
  let open: { index: number; title: string; lastEnd: number | undefined } | undefined;
  /** The end of the last tab, while only blank lines follow it. */
  let lastEnd: number | undefined;
  lines.forEach(({ text }, index) => {
    const isCode = isFenced(text);
    const title = !isCode && BEGIN.exec(text)?.[1];
    if (title) open = { index, title, lastEnd };
    if (text.trim() !== '') lastEnd = undefined;
    if (isCode || !open || !END.test(text)) return;
    const tab = `::: tab ${literal(open.title)}`;
    if (open.lastEnd === undefined) write(open.index, '', '::: tabs', tab);
    else {
      write(open.lastEnd, '', ':::');
      write(open.index, tab);
    }
    write(index, '', ':::', ':::');
    [open, lastEnd] = [undefined, index];
  });
  return result.flat();
}

export const tabLines = rewriter(/^:begin_tab:/m, asContainers);
