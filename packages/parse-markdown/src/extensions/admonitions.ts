/** `!!! note "Title"` above indented blocks. `???` can be folded, and `???+` starts open. */
import type { StateBlock } from 'markdown-it';
import { CALLOUT_NAME, calloutFields, openDivision, titleTokens } from '../divisions.js';
import { hasIndentedBody, indentOf, lineText, readBody } from '../lines.js';
import { closeWrap, type Extension } from '../tokens.js';

const OPENING = /^(!!!|\?\?\?\+?) {0,3}([a-z][\w-]*)(?: +inline(?: +end)?)?(?:\s+(.*))?$/i;
const IS_OPEN: Record<string, boolean> = { '???': false, '???+': true };

function admonition(
  needsBody: boolean,
  state: StateBlock,
  line: number,
  endLine: number,
  silent: boolean,
): boolean {
  const [, marker, written, words = ''] = OPENING.exec(lineText(state, line).trimEnd()) ?? [];
  if (!marker || !written || indentOf(state, line) > 3) return false;
  const name = written.toLowerCase();
  const quoted = /^[\w -]*"(.*)"$/.exec(words)?.[1];
  // Without a body, it could be an exclamation.
  const isClear = (quoted || !needsBody) && CALLOUT_NAME.test(name);
  const hasBody = hasIndentedBody(state, line, endLine);
  if (!isClear && !hasBody) return false;
  if (silent) return true;
  const map: [number, number] = [line, line + 1];
  const fields = calloutFields(name, IS_OPEN[marker]);
  const title = (quoted ?? words) || (hasBody ? '' : written.replace(/./, (c) => c.toUpperCase()));
  state.tokens.push(openDivision(state, map, fields), ...titleTokens(state, map, title));
  readBody(state, line, endLine);
  state.tokens.push(closeWrap(state));
  return true;
}

const withRule =
  (needsBody: boolean): Extension =>
  (engine) =>
    engine.block.ruler.before('table', 'admonition', admonition.bind(undefined, needsBody), {
      alt: ['paragraph', 'reference', 'blockquote'],
    });

export const admonitions = withRule(true);

/** In MkDocs, a line such as `!!! note` is an admonition even if nothing is indented below it. */
export const emptyAdmonitions = withRule(false);
