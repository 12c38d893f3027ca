import { escapeText } from '../tex/escape.js';
import { fontsFor, SCRIPTS, SYMBOL_FONTS } from '../tex/scripts.js';
import type { State } from '../tex/state.js';
import { FORMULAS } from './formulas.js';
import { patternsOf } from './hyphenation.js';
import { BLOCKS, FONTS, PASSAGES, REFINEMENTS, RIGHT_TO_LEFT } from './macros.js';
import { SYMBOLS } from './text.js';

/** Their words are not parted by spaces, so XeTeX has to be asked to find where lines may end. */
const UNSPACED_SCRIPTS = ['CJK', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan'];

/** Latin Modern comes with TeX. It is named to turn off the ligatures that make `--` a dash. */
const PACKAGES = String.raw`\usepackage{fontspec,graphicx,xcolor,array,booktabs}
\defaultfontfeatures[\rmfamily,\sffamily]{}
\setmainfont{Latin Modern Roman}
\setsansfont{Latin Modern Sans}`;

function fonts({ scripts, document }: State): string[] {
  const families = SCRIPTS.filter(({ name }) => scripts.has(name)).map((script) => {
    const features = script.name === 'CJK' ? 'Scale=.95' : `Scale=.9,Script=${script.name}`;
    return `\\ScriptFont{${script.name}}{${features}}{${fontsFor(script, document.language)}}`;
  });
  const symbols = scripts.has(SYMBOLS) ? SYMBOL_FONTS : [];
  const wrapping = UNSPACED_SCRIPTS.some((name) => scripts.has(name))
    ? ['\\XeTeXlinebreaklocale "ja"', '\\XeTeXlinebreakskip=0pt plus .1em']
    : [];
  return [
    ...families,
    ...symbols.map((family) => `\\ScriptFont{${family}}{Scale=.9}{${family}}`),
    `\\def\\SymbolFonts{${[...symbols, 'CJK']}}`,
    ...wrapping,
  ];
}

/** Without patterns for the language, TeX is to use none. */
function hyphenation(language: string): string {
  const name = patternsOf(language);
  return `\\AtBeginDocument{\\language=\\ifdefined\\l@${name}\\l@${name}\\else\\l@nohyphenation\\fi}`;
}

function pdfSettings({ document }: State): string {
  const authors = document.metadata.authors?.map(({ name }) => name).join(', ') ?? '';
  const text = (value: string): string => escapeText(value.replace(/[\s\u00ad\u200b]+/g, ' '));
  return `\\hypersetup{colorlinks,allcolors=blue!40!black,pdfcreator={Pincite},
  pdftitle={${text(document.title)}},pdfauthor={${text(authors)}}}
% Keeps the anchors that nothing links to, so that book.pdf#o60 opens at passage 60.
\\AtBeginDocument{\\special{dvipdfmx:config C 0x0010}}`;
}

/** Call it after the body is written, which is when the scripts are known. */
export function preamble(documentClass: string, ownMacros: string, state: State): string {
  const { direction, refinements } = state.document;
  const isRightToLeft = direction === 'rtl';
  return [
    '% !TeX program = xelatex',
    documentClass,
    PACKAGES,
    '\\usepackage{hyperref}',
    pdfSettings(state),
    '\\makeatletter',
    hyphenation(state.document.language),
    PASSAGES,
    BLOCKS,
    ...(refinements.size > 0 ? [REFINEMENTS] : []),
    ...(refinements.has('formula') ? [FORMULAS] : []),
    ...(state.scripts.size > 0 || isRightToLeft || refinements.has('direction')
      ? [FONTS, ...fonts(state)]
      : []),
    '\\pdfstringdefDisableCommands{\\let\\Wrap\\@empty \\let\\Underlined\\@firstofone \\let\\Struck\\@firstofone}',
    `\\def\\NoteSide{${state.dialect.paragraphStart(state)}}`,
    ownMacros,
    ...(isRightToLeft ? [RIGHT_TO_LEFT] : []),
    '\\makeatother',
  ].join('\n');
}
