/** Formulas, whose TeX is made from their MathML and never copied from the document. */
import { toTex } from '@pincite/math/tex';
import { toText } from '@pincite/math/text';
import type { FormulaNode, MathElement } from '@pincite/model';
import { prose } from '../tex/inlines.js';
import type { State } from '../tex/state.js';

/** `unicode-math` does not combine alphabets, and has a command for each combination. */
const BOLD_ALPHABETS = /\\boldsymbol\{\\math(cal|frak|sfit|sf)\{/g;

/** Brackets stay as they are, since `\left` may stand before them. */
const NOT_ASCII = /(\p{Sm}(?<![ -~]))|[^ -~\p{Sm}\p{Ps}\p{Pe}]+/gu;

/** Letters of other scripts need their fonts, and so may a sign that has no command. */
function withFonts(run: string, sign: string | undefined, state: State): string {
  const text = state.dialect.text(run, state);
  const code = sign?.codePointAt(0)?.toString(16).toUpperCase();
  return code ? `\\Sign{${code}}{${run}}{${text}}` : `\\text{${text}}`;
}

function forUnicodeMath(tex: string, state: State): string {
  return tex
    .replace(BOLD_ALPHABETS, '{\\symbf$1{')
    .replace(/\\mathit\{(?=\\)/g, '\\symit{')
    .replace(NOT_ASCII, (run, sign) => withFonts(run, sign, state));
}

function texOf(
  node: FormulaNode,
  mathml: MathElement,
  state: State,
): { tex: string; standalone: boolean } {
  const { tex, standalone, lost } = toTex(mathml);
  for (const what of lost)
    state.context.report.warn(
      'formula-simplified',
      `LaTeX shows this formula without ${what}`,
      node.position,
    );
  return { tex: forUnicodeMath(tex, state), standalone };
}

export function latexFormula(
  node: FormulaNode,
  mathml: MathElement,
  mark: string,
  state: State,
): string {
  const { display, number } = node.math;
  if (mathml.children.length === 0) return mark;
  const { tex, standalone } = texOf(node, mathml, state);
  const shown = number === undefined ? '' : prose(`(${number})`, state);
  const [, environment, rows] =
    (standalone && /^\\begin\{(\w+)\*\} (.*) \\end\{\w+\*\}$/s.exec(tex)) || [];
  // A display cannot stand in the contents or in a bookmark.
  if (state.isHeading) {
    const readable = toText(mathml, { oneLine: true });
    const plain = state.dialect.text(readable.normalize('NFKC'), state);
    return `\\texorpdfstring{${standalone ? plain : `\\(${tex}\\)`}}{${plain}}`;
  }
  if (environment) return `\\DisplayRows{${mark}}{${environment}}{${rows}}`;
  if (display) return `\\Display{${mark}}{${tex}}{${shown}}`;
  return `{\\(${tex}\\)}${shown && `~${shown}`}`;
}

export const FORMULAS = String.raw`\usepackage{amsmath,cancel}
\usepackage[mathrm=sym]{unicode-math}
\AtBeginDocument{\let\mathbf\symbfup \let\boldsymbol\symbfit \let\setminus\smallsetminus}
\allowdisplaybreaks
\def\sout#1{\Struck{$#1$}}
% \Sign{2A75}{sign}{text}: the sign from the font of mathematics, or else as text.
\protected\def\Sign#1#2#3{\ensuremath{\iffontchar\textfont2 "#1 #2\else\text{#3}\fi}}
\newsavebox\Formula\newsavebox\FormulaNumber \newdimen\FormulaRoom
% \Display{mark}{formula}{number}: a formula that is wider than the line is scaled down.
\protected\def\Display#1#2#3{\ifhmode\unskip\par\nobreak\fi{\sbox\Formula{$\displaystyle#2$}%
  \sbox\FormulaNumber{\normalfont#3}\FormulaRoom\dimexpr\linewidth-\leftskip\relax
  \ifdim\wd\FormulaNumber>\z@\advance\FormulaRoom-\dimexpr\wd\FormulaNumber+1em\relax\fi
  \ifdim\wd\Formula>\FormulaRoom\sbox\Formula{\resizebox{\FormulaRoom}{!}{\usebox\Formula}}\fi
  \ifdim\wd\Formula<\dimexpr\FormulaRoom-\wd\FormulaNumber\relax\FormulaRoom\dimexpr\linewidth-\leftskip\relax\fi
  \lineskiplimit.5ex \lineskip.5ex \noindent#1\hbox to\dimexpr\linewidth-\leftskip{%
    \rlap{\hbox to\FormulaRoom{\hss\usebox\Formula\hss}}\hss\usebox\FormulaNumber}\par}\ignorespaces}
% \DisplayRows{mark}{align}{rows}: the same for rows that have numbers of their own.
\protected\def\DisplayRows#1#2#3{\ifhmode\unskip\par\nobreak\fi{\sbox\Formula{%
    \def\invalid@tag##1{\@ifstar\@gobble\@gobble}$\begin{#2ed}#3\end{#2ed}$}\FormulaRoom\dimexpr\wd\Formula+5em\relax
  \noindent#1\ifdim\FormulaRoom>\linewidth
    \resizebox{\linewidth}{!}{\parbox[t]{\FormulaRoom}{\abovedisplayskip\z@\begin{#2*}#3\end{#2*}}}%
  \else\abovedisplayskip-\baselineskip\begin{#2*}#3\end{#2*}\fi\par}\ignorespaces}`;
