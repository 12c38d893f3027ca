/** The comments that tell a site how to colour lines of code, such as `// [!code ++]`, are not shown. */
import type { Token } from 'markdown-it';
import type { Extension } from '../../tokens.js';

const MARK = / ?\[!code ([^\]]{1,100})\]/g;
const EMPTY_COMMENT = /(?:\/\/|#|--|;|%|<!-- *-->|\{?\/\* *\*\/\}?)$/;
const MARK_LINE =
  /^\s*(?:\/\/|#|<!--|\{?\/\*) ?highlight-(?:next-line|start|end)(?: ?(?:-->|\*\/\}?))?\s*$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: A terminal's colours begin with one.
const COLOUR = /\x1b\[[\d;]*m/g;

interface CodeLine {
  text: string;
  /** Whether the line is added or removed. */
  sign?: string | undefined;
}

function linesOf(code: string): CodeLine[] {
  let lasting = { sign: '', count: 0 };
  return code.split('\n').flatMap((written) => {
    if (MARK_LINE.test(written)) return [];
    const marks = [...written.matchAll(MARK)];
    const [, sign, count = 1] =
      marks.map(([, mark = '']) => /^([+-])\1(?::(\d+))?$/.exec(mark)).find(Boolean) ?? [];
    if (sign) lasting = { sign, count: Number(count) };
    const text =
      marks.length > 0
        ? written.replace(MARK, '').trimEnd().replace(EMPTY_COMMENT, '').trimEnd()
        : written;
    if (marks.length > 0 && text === '') return [];
    return { text, sign: lasting.count-- > 0 ? lasting.sign : undefined };
  });
}

/** Without colour, a line that is added or removed needs a sign, as in a diff. */
function removeMarks(fence: Token): void {
  if (fence.info.startsWith('ansi')) fence.content = fence.content.replace(COLOUR, '');
  if (!/\[!!?code |highlight-/.test(fence.content)) return;
  const lines = linesOf(fence.content);
  const isDiff = lines.some(({ sign }) => sign);
  fence.content = lines
    .map(({ text, sign = ' ' }) => (isDiff && text ? `${sign} ${text}` : text))
    .join('\n')
    .replaceAll('[!!code ', '[!code ');
}

export const codeMarks: Extension = (engine) =>
  engine.core.ruler.before('inline', 'code_marks', ({ tokens }) => {
    for (const token of tokens) if (token.type === 'fence') removeMarks(token);
  });
