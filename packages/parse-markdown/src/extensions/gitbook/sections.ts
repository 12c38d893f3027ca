/** `<!--sec data-title="…" ces-->` to `<!--endsec-->`: a section that can be folded. */
import { asDivision, titleTokens } from '../../divisions.js';
import { expandLine, rewriter } from '../../includes.js';
import { type Tag, tags } from '../../tags.js';
import { type Extension, matchAt } from '../../tokens.js';

const OPENING = /<!-- ?sec\s+data-title="([^"]{0,300})"([^>]{0,300})ces ?-->/y;
const CLOSING = /<!-- ?endsec ?-->/y;

function read(text: string, at: number): Tag | undefined {
  const closing = matchAt(CLOSING, text, at)?.[0];
  if (closing) return { end: at + closing.length, name: 'sec', closes: true };
  const [written, title, rest = ''] = matchAt(OPENING, text, at) ?? [];
  if (!written) return undefined;
  const isOpen = !/data-collapse="?true/.test(rest);
  return {
    end: at + written.length,
    name: 'sec',
    known: true,
    text: title,
    blocks: (state, map) => titleTokens(state, map, title),
    finish: asDivision({ role: 'details', ...(isOpen && { open: true }) }),
  };
}

/** The closing mark often ends a paragraph's line, and needs one of its own. */
const closingsApart = rewriter(/endsec/, (lines) =>
  lines.flatMap((line) =>
    expandLine(line, /(?<=\S ?)<!-- ?endsec ?-->\s*$/g, ([text]) => [
      { ...line, text: '' },
      { ...line, text },
    ]),
  ),
);

export const gitbookSections: Extension = (engine) => {
  closingsApart(engine);
  tags({ kind: 'comment', opening: '<!--', isPaired: true, read })(engine);
};
