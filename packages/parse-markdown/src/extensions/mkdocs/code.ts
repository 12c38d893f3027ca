/** `linenums="1"` after a fence, annotations such as `# (1)!`, and languages as in `#!js` and `:::js`. */
import type { StateCore, Token } from 'markdown-it';
import { type Extension, type Finish, replaceTokens, wrapped } from '../../tokens.js';

/** The list below the code says what each number means. The `!` only hides the comment's sign. */
const ANNOTATION = /((?:#|\/\/|\/\*|<!--|--|;|%) ?\(\d{1,3}\))!/g;
const LANGUAGE_LINE = /^(?::::|#!)([\w+#.-]{1,40})(?: hl_lines=.*)?\n/;

const withLineNumbers: Finish = (blocks) =>
  blocks.map((block) => (block.type === 'code' ? { ...block, numberLines: true } : block));

function readCode(state: StateCore, token: Token, next: Token | undefined): Token[] | undefined {
  const [line, language] = (token.type === 'code_block' && LANGUAGE_LINE.exec(token.content)) || [];
  if (line) Object.assign(token, { info: language, content: token.content.slice(line.length) });
  if (token.type !== 'fence') return undefined;
  if (next?.type === 'ordered_list_open') token.content = token.content.replace(ANNOTATION, '$1');
  // The options may stand where the language would, and the title among them.
  const title = /\btitle=("[^"]*"|'[^']*')/.exec(token.info)?.[0];
  const hasNumbers = /\blinenums="[1-9]/.test(token.info);
  if (!token.info.includes('{')) {
    const [, name = ''] = /^\s*\.?([^\s=]+)(?:\s|$)/.exec(token.info) ?? [];
    token.info = title ? `${name || 'text'} ${title}` : name;
  }
  return hasNumbers ? wrapped(state, [token], withLineNumbers) : undefined;
}

function readCodeSpans({ tokens }: StateCore): void {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === 'code_inline')
      token.content = token.content.replace(/^(?:#!|:::)[\w+#.-]+ +(?=\S)/, '');
  }
}

export const mkdocsCode: Extension = (engine) => {
  engine.core.ruler.before('inline', 'mkdocs_code', (state) =>
    replaceTokens(state, (token, index, all) => {
      const tokens = readCode(state, token, all[index + 1]);
      return tokens && { count: 1, tokens };
    }),
  );
  engine.core.ruler.push('code_span_languages', readCodeSpans);
};
