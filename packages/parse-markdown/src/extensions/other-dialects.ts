/** Warns of markup that only a dialect reads, and names the option that switches it on. */
import type { StateCore, Token } from 'markdown-it';
import { type Extension, replaceTokens, warning } from '../tokens.js';

/** Each of these is too odd to be ordinary prose. The first that matches a line decides. */
const SIGNS: ReadonlyArray<[dialect: string, sign: RegExp]> = [
  ['mdbook', /(?<!\\)\{\{ ?#(?:include|rustdoc_include|playground|title) /],
  ['gitbook', /\{%-? ?(?:include ["']|hint |tabs ?%|code |embed url|content-ref )/],
  ['mkdocs', /^-+8<-+(?: |$)|^\/\/\/ [a-z]+(?: \||$)|:(?:material|octicons|fontawesome)-[a-z]/],
  ['vitepress', /<!-- ?@include:|^<<< [@.]|^import [\w{].{0,200} from ['"]@(?:theme|site)\//],
  ['quarto', /\{\{< (?:include \S{1,200}\.qmd|pagebreak|meta |var )|^#\| [a-z-]{1,40}: /],
  ['hugo', /\{\{[<%] ?[a-z]/],
  [
    'obsidian',
    /!\[\[[^[\]]{1,200}\]\]|\[\[\w[^[\]|#]{0,200}[|#][^[\]]{1,200}\]\]|(?:^| )%%[^%]{1,500}%%/,
  ],
  [
    'pandoc',
    /^\\(?:newpage|pagebreak)$|^\+(?:[-=]{3,200}\+){2,40}$|\\(?:auto|eq)?ref\{|\w\^\d{1,3}\^|[A-Z]~\d{1,3}~/,
  ],
];
/** Jekyll's templates have no dialect. */
const LIQUID =
  /\{%-? ?[a-z][^%]{0,500}%\}|\{\{-? ?(?:site|page|include)\.[a-z]|\| ?(?:relative|absolute)_url/;
const LIQUID_REASON =
  'This looks like a tag of Liquid, which Pincite does not run; it stays as text';
const ANY_SIGN = new RegExp(
  [...SIGNS.map(([, sign]) => sign), LIQUID].map(({ source }) => source).join('|'),
  'm',
);

/** Code shows markup as an example, but mdBook's includes are mostly the whole of a code block. */
function proseOf({ type, content, children, info }: Token): string {
  if (type === 'html_block') return content;
  if (type === 'fence' && /^\{[a-z]/.test(info) && content.startsWith('#| ')) return content;
  if (type === 'fence')
    return /^\{\{#.*\n$/.test(content) && !/^(?:markdown|md|hbs|te?xt)\b/.test(info) ? content : '';
  return (children ?? [])
    .map((child) => (child.type === 'softbreak' ? '\n' : textIn(child)))
    .join('');
}

const textIn = ({ type, content }: Token): string =>
  type === 'text' || type === 'html_inline' ? content : '\ufffc';

function warningsFor(state: StateCore, token: Token, own: string): Token[] {
  const prose = proseOf(token);
  if (!token.map || !ANY_SIGN.test(prose)) return [];
  const first = token.map[0] + (token.type === 'fence' ? 1 : 0);
  return prose.split('\n').flatMap((line, index) => {
    const [dialect] = SIGNS.find(([name, sign]) => name !== own && sign.test(line)) ?? [];
    const reason = dialect
      ? `This looks like markup of another dialect; -O markdown.dialect=${dialect} reads it`
      : LIQUID_REASON;
    return dialect || LIQUID.test(line)
      ? warning(state, [first + index, first + index + 1], 'other-dialect', reason)
      : [];
  });
}

/** It comes before `typography`, which would change some of the signs. */
export const dialectsOtherThan =
  (own: string): Extension =>
  (engine) =>
    engine.core.ruler.push('other_dialects', (state) => {
      if (!ANY_SIGN.test(state.src)) return;
      replaceTokens(state, (token) => ({
        count: 1,
        tokens: [token, ...warningsFor(state, token, own)],
      }));
    });

export const otherDialects = dialectsOtherThan('default');
