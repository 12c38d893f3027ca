/** TeX's commands within prose. Common ones are read. Of any other, the text is kept, and a warning names it. */
import type { CitedWork, Link } from '@pincite/model';
import type { StateInline } from 'markdown-it';
import { readingOf } from '../../reading.js';
import { hideInline, notRunReason } from '../../tags.js';
import { type Extension, literal, matchAt, pushNode } from '../../tokens.js';
import { mayNest, pushInlines } from './nested.js';
import { bracesIn, type Command, commandAt } from './tex-syntax.js';

const table = (entries: Record<string, string>) => new Map(Object.entries(entries));

const FACES = table({
  ...{
    textbf: 'strong',
    textit: 'em',
    emph: 'em',
    textsl: 'em',
    underline: 'u',
    uline: 'u',
    sout: 's',
  },
  ...{ texttt: 'code', textsuperscript: 'sup', textsubscript: 'sub', enquote: 'q' },
  ...{
    textsc: 'span',
    textrm: 'span',
    textsf: 'span',
    textnormal: 'span',
    text: 'span',
    mbox: 'span',
  },
});
const SYMBOLS = table({
  ...{ TeX: 'TeX', LaTeX: 'LaTeX', XeLaTeX: 'XeLaTeX', BibTeX: 'BibTeX', ldots: '…', dots: '…' },
  ...{ S: '§', P: '¶', copyright: '©', pounds: '£', euro: '€', textdegree: '°', ss: 'ß', dag: '†' },
  ...{ textbackslash: '\\', textasciitilde: '~', textendash: '–', textemdash: '—', textbar: '|' },
  ...{ textregistered: '®', texttrademark: '™', checkmark: '✓', quad: ' ', qquad: ' ', hfill: ' ' },
});
/** The arguments of these are settings, and no text. */
const SETTING =
  /^(?:[vh]space|(?:set|addto|new|step|refstep)(?:counter|length)|pagenumbering|(?:this)?pagestyle|(?:re)?new(?:command|environment|theorem)|providecommand|let|def|usepackage|definecolor|color|(?:row|cell|page)color|fontsize|linespread|setstretch|addcontentsline|addtocontents|mark(?:both|right)|\w+setup|(?:new)?geometry|bibliography(?:style)?|graphicspath|rule|c(?:mid)?(?:line|rule)|[hv]?phantom|[Nn]eedspace|enlargethispage|fancy\w+|[lcr](?:head|foot)|title(?:format|spacing)|selectlanguage|input|include(?:pdf)?|begin|end)$/;
/** Only the last argument of these is text. */
const ENDS_IN_TEXT =
  /^(?:textcolor|f?colorbox|(?:par|resize|scale|rotate|raise)box|multi(?:row|column)|foreignlanguage|hyperlink|hypertarget)$/;
/** A length, as after `\vskip` or `\parindent`. */
const LENGTH = / ?=? ?-?[\d.]{1,9} ?(?:pt|em|ex|cm|mm|in)\b/y;

type Handler = (state: StateInline, command: Command, value: string) => void;

function pushLink(state: StateInline, { end }: Command, fields: Partial<Link>, text: string): void {
  pushNode(
    state,
    { type: 'link', url: '', children: [{ type: 'text', value: text }], ...fields },
    end,
  );
}

const refer =
  (reference: Link['reference'], open = '', close = ''): Handler =>
  (state, command, value) => {
    state.pending += open;
    value.split(',').forEach((each, index) => {
      if (index > 0) state.pending += ', ';
      pushLink(
        state,
        command,
        { url: `#${encodeURIComponent(each.trim())}`, reference },
        each.trim(),
      );
    });
    state.pending += close;
  };

const cite =
  (form?: CitedWork['form']): Handler =>
  (state, command, value) => {
    const works = value
      .split(',')
      .map((key): CitedWork => ({ key: key.trim(), ...(form && { form }) }));
    const [suffix, prefix] = command.options.toReversed().map((each) => each.replaceAll('~', ' '));
    if (prefix) Object.assign(works[0] ?? {}, { prefix });
    if (suffix) Object.assign(works.at(-1) ?? {}, { suffix });
    const keys = works.map(({ key }) => `@${key}`).join('; ');
    const written = [prefix, suffix ? `${keys}, ${suffix}` : keys].filter(Boolean).join(' ');
    pushLink(state, command, { citation: { works } }, form === 'author' ? written : `[${written}]`);
  };

function pushElement(state: StateInline, tag: string, text: string, attribute?: [string, string]) {
  const opening = state.push(`${tag}_open`, tag, 1);
  if (attribute) opening.attrSet(...attribute);
  pushInlines(state, text);
  state.push(`${tag}_close`, tag, -1);
  return opening;
}

const HANDLERS: ReadonlyArray<[RegExp, Handler]> = [
  [/^ref$/, refer('number')],
  [/^eqref$/, refer('number', '(', ')')],
  [/^(?:auto|[cCv]|name)ref$/, refer('name')],
  // Formats have different pages, so the passage is named instead.
  [/^pageref$/, refer('name')],
  [/^(?:cite|citep|autocite|parencite|footcite)$/, cite()],
  [/^(?:citet|textcite)$/, cite('author')],
  [
    /^label$/,
    (state, _, value) =>
      Object.assign(pushElement(state, 'span', '', ['id', value]), { info: 'label' }),
  ],
  [/^url$/, (state, _, value) => pushElement(state, 'a', literal(value), ['href', value])],
  [
    /^href$/,
    (state, { values }, value) => pushElement(state, 'a', values[1] ?? '', ['href', value]),
  ],
  [/^includegraphics$/, (state, _, value) => state.push('image', 'img', 0).attrSet('src', value)],
  [
    /^footnote$/,
    (state, _, value) => Object.assign(state.push('note_call', '', 0), { content: `^[${value}]` }),
  ],
  [
    /^index$/,
    (state, _, value) =>
      Object.assign(state.push('hidden', '', 0), { meta: { written: '', indexed: value } }),
  ],
];

/** The file's own commands that take no argument. */
function macrosOf(state: StateInline): Map<string, string> {
  const pattern = /\\newcommand\{?\\([A-Za-z]{1,40})\}?\{(.{0,200})\}[ \t]*$/gm;
  state.env.texMacros ??= new Map(
    [...readingOf(state).page.text.matchAll(pattern)].map(([, name, text]) => [name, text]),
  );
  return state.env.texMacros as Map<string, string>;
}

function pushUnknown(state: StateInline, command: Command): void {
  const { name, values } = command;
  const macro = !state.env.isInMacro && macrosOf(state).get(name);
  if (macro) {
    // A macro's own macros stay unexpanded, so that its text cannot multiply.
    state.env.isInMacro = true;
    pushInlines(state, macro);
    state.env.isInMacro = false;
    return;
  }
  command.end += values.length > 0 ? 0 : (matchAt(LENGTH, state.src, command.end)?.[0].length ?? 0);
  const isEnvironment = /^(?:begin|end)$/.test(name) && values[0];
  const reason = isEnvironment
    ? notRunReason('TeX environment', values[0] ?? '')
    : notRunReason('TeX command', `\\${name}`);
  const text = SETTING.test(name) ? '' : values.slice(ENDS_IN_TEXT.test(name) ? -1 : 0).join(' ');
  hideInline(state, text ? state.pos : command.end, reason);
  pushInlines(state, text);
}

function pushCommand(state: StateInline, command: Command): void {
  const { name, values } = command;
  const [value] = values;
  const handler = HANDLERS.find(([pattern]) => pattern.test(name))?.[1];
  const [face, symbol] = [FACES.get(name), SYMBOLS.get(name)];
  if (symbol && !value) state.push('text_special', '', 0).content = symbol;
  else if (/^(?:newline|linebreak)$/.test(name) && !value)
    state.push('html_inline', '', 0).content = '<br>';
  else if (face && values.length === 1) pushElement(state, face, value ?? '');
  else if (handler && value) handler(state, command, value);
  else pushUnknown(state, command);
}

const braces = new WeakMap<StateInline, Map<number, number>>();

function bracesOf(state: StateInline): Map<number, number> {
  const partners = braces.get(state) ?? bracesIn(state.src);
  braces.set(state, partners);
  return partners;
}

/** `C:\Users` and `docs\index.md` are paths. */
function isInPath({ src, pos }: StateInline, { name, values, end }: Command): boolean {
  if (/(?:^|\s)(?:\\[A-Za-z]+)+$/.test(src.slice(Math.max(0, pos - 60), pos))) return false;
  if (values.length > 0 || SYMBOLS.has(name) || /^(?:newline|linebreak)$/.test(name)) return false;
  return (
    /(?:[\p{L}\p{N}%.]|\b[A-Z]:)$/u.test(src.slice(Math.max(0, pos - 3), pos)) ||
    /^(?:\.\w|[\d_])/.test(src.slice(end, end + 2))
  );
}

function texCommand(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '\\' || !mayNest(state)) return false;
  const command = commandAt(src, pos, bracesOf(state));
  if (!command || command.end > state.posMax || isInPath(state, command)) return false;
  if (!silent) {
    // A tilde ties a reference to the word before it.
    if (state.pending.endsWith('~')) state.pending = `${state.pending.slice(0, -1)}\u00a0`;
    pushCommand(state, command);
  }
  state.pos = command.end;
  return true;
}

/** The braces of `{\small words}` only limit the command within them. */
function texGroup(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (silent || !matchAt(/\{\\[A-Za-z]{2}/y, src, pos) || !mayNest(state)) return false;
  const close = bracesOf(state).get(pos);
  if (!close || close >= state.posMax) return false;
  pushInlines(state, src.slice(pos + 1, close));
  state.pos = close + 1;
  return true;
}

export const texCommands: Extension = (engine) => {
  engine.inline.ruler.before('escape', 'tex_command', texCommand);
  engine.inline.ruler.push('tex_group', texGroup);
};
