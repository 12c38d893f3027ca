/** Formulas. `toTex` writes the commands of `amsmath`, and here they become ConTeXt's. */
import { toTex } from '@pincite/math/tex';
import type { FormulaNode, MathElement } from '@pincite/model';
import { prose } from '../tex/inlines.js';
import type { State } from '../tex/state.js';

const column = (align: string, style = ''): string =>
  `${align === 'l' ? '' : '\\hfil'}$\\mr${style}\\span\\Entry$${align === 'r' ? '' : '\\hfil'}`;

/** A template for `\halign` whose columns repeat as often as they are needed. */
const repeating = (...columns: string[]): string => `\\aligntab ${columns.join('\\aligntab ')}`;

const DISPLAYED = '\\displaystyle';
const CENTRED = repeating(`\\enspace${column('c')}\\enspace`);
const ALIGNED = repeating(column('r', DISPLAYED), `${column('l', `${DISPLAYED}{}`)}\\quad`);
const GATHERED = repeating(column('c', DISPLAYED));

const ENVIRONMENTS: Record<string, [template: string, open?: string, close?: string]> = {
  matrix: [CENTRED],
  pmatrix: [CENTRED, '(', ')'],
  bmatrix: [CENTRED, '[', ']'],
  Bmatrix: [CENTRED, '\\{', '\\}'],
  vmatrix: [CENTRED, '\\vert', '\\vert'],
  Vmatrix: [CENTRED, '\\Vert', '\\Vert'],
  cases: [repeating(`\\enspace${column('l')}\\enspace`), '\\{', '.'],
  aligned: [ALIGNED],
  'align*': [ALIGNED],
  gathered: [GATHERED],
  'gather*': [GATHERED],
};

function arrayTemplate(columns: string): string {
  const templates = (columns.match(/^\|*[lcr]\|*|[lcr]\|*/g) ?? ['c']).map((each) =>
    each.replace(/./g, (sign) =>
      sign === '|' ? '\\vrule ' : `\\enspace${column(sign)}\\enspace `,
    ),
  );
  return `\\strut ${templates.join('\\aligntab ')}`;
}

/** No text of a document can match these, since `toTex` escapes its backslashes and ampersands. */
function withGrids(tex: string): string {
  return tex
    .replace(
      /\\begin\{array\}\{([lcr|]*)\}/g,
      (_, columns) => `{\\Grid{${arrayTemplate(columns)}}{`,
    )
    .replace(/\\begin\{([\w*]+)\}/g, (_, name: string) => {
      const [template, open] = ENVIRONMENTS[name] ?? [CENTRED];
      return `{${open ? `\\left${open}` : ''}\\Grid{${template}}{`;
    })
    .replace(/(\\\\ \\hline )?\\end\{([\w*]+)\}/g, (_, rule: string | undefined, name: string) => {
      const close = ENVIRONMENTS[name]?.[2];
      return `${rule ? '\\cr\\GridRule' : ''}}${close ? `\\right${close}` : ''}}`;
    })
    .replaceAll('\\substack{', () => `\\Stack{${column('c', '\\scriptstyle')}}{`)
    .replace(/(?<= )&(?= )/g, '\\aligntab')
    .replace(/(?<= )\\\\(?= )/g, '\\cr');
}

/** What stands for a command that ConTeXt lacks, or in which it reads its arguments otherwise. */
const COMMANDS = new Map(
  Object.entries({
    'boldsymbol{\\mathcal{': '{{\\bf\\mathscript ',
    'boldsymbol{\\mathfrak{': '{{\\bf\\mathfraktur ',
    'boldsymbol{\\mathsf{': '{{\\ss\\bf ',
    'boldsymbol{\\mathsfit{': '{{\\ss\\bi ',
    'boldsymbol{': '{\\bi ',
    'mathbf{': '{\\bf ',
    'mathit{': '{\\it ',
    'mathrm{': '{\\mathupright ',
    'mathcal{': '{\\mathscript ',
    'mathscr{': '{\\mathscript ',
    'mathfrak{': '{\\mathfraktur ',
    'mathbb{': '{\\mathblackboard ',
    'mathsf{': '{\\ss\\tf ',
    'mathsfit{': '{\\ss\\it ',
    'mathtt{': '{\\tt\\tf ',
    'textbf{': '\\text{\\bf ',
    'textit{': '\\text{\\it ',
    'textsf{': '\\text{\\ss ',
    'texttt{': '\\text{\\tt ',
    'operatorname{': '\\Operator\\nolimits{',
    'operatorname*{': '\\Operator\\displaylimits{',
    'genfrac{}{}{0pt}{}': '\\Atop',
    'overset{': '\\Limit^{',
    'underset{': '\\Limit_{',
    'overparen{': '\\overparent{',
    'underparen{': '\\underparent{',
    'xrightarrow[': '\\Arrow\\longrightarrow[',
    'xrightarrow{': '\\Arrow\\longrightarrow[]{',
    'xleftarrow[': '\\Arrow\\longleftarrow[',
    'xleftarrow{': '\\Arrow\\longleftarrow[]{',
    'textcolor[HTML]': '\\Colored',
    'colorbox[HTML]': '\\Shaded',
    bmod: '\\Modulo',
    'boxed{': '\\Boxed{',
    'cancel{': '\\Cancelled{',
    'bcancel{': '\\Cancelled{',
    'xcancel{': '\\Cancelled{',
    'sout{': '\\Cancelled{',
    'hspace{': '\\Room{',
    'hline ': '\\GridRule ',
    'tag{': '\\aligntab\\Tag{',
    'tag*{': '\\aligntab\\qquad\\text{',
  }).map(([from, to]) => [`\\${from}`, to]),
);

const COMMAND = new RegExp(
  [...COMMANDS.keys()].map((each) => each.replace(/[\\{}[\]*]/g, '\\$&')).join('|'),
  'g',
);

/** Letters of other scripts need their fonts, which the dialect notes as it writes them. */
const FOREIGN = /(?:(?![ -\u036f\p{sc=Greek}\p{sc=Common}])[\p{L}\p{M}])+/gu;

function forContext(tex: string, state: State): string {
  // The font of mathematics has nothing for a variation selector.
  return withGrids(tex.replace(/\p{Variation_Selector}/gu, ''))
    .replace(COMMAND, (command) => COMMANDS.get(command) ?? command)
    .replace(/\\(left|middle|right)(?![a-z])/g, '\\normal$1')
    .replace(/(?<!\\)\|/g, '\\Pipe ')
    .replace(FOREIGN, (run) => `\\text{${state.dialect.text(run, state)}}`);
}

export function contextFormula(
  node: FormulaNode,
  mathml: MathElement,
  mark: string,
  state: State,
): string {
  if (mathml.children.length === 0) return mark;
  const { tex, lost } = toTex(mathml);
  for (const what of lost)
    state.context.report.warn(
      'formula-simplified',
      `ConTeXt shows this formula without ${what}`,
      node.position,
    );
  const { display, number } = node.math;
  const shown = number === undefined ? '' : prose(`(${number})`, state);
  const written = forContext(tex, state);
  if (display && !state.isHeading) return `\\Display{${mark}}{${written}}{${shown}}`;
  // A bold letter means something else, so `\mr` takes back the weight of the text around.
  return `\\mathematics{\\mr ${written}}${shown && `~${shown}`}`;
}

export const FORMULAS = String.raw`\protected\def\Grid#1#2{\vcenter{\baselineskip1.3em\lineskip.3em\lineskiplimit.3em\everycr{}\tabskip0pt
  \halign{#1\cr#2\crcr}}}
% The place of a cell in a template. The bare sign could not be stored in the title of a head.
\protected\def\Entry{##}
\protected\def\Modulo{\mathbin{\mathupright mod}}
\def\GridRule{\noalign{\hrule}}
\protected\def\Stack#1#2{\vcenter{\baselineskip0pt\lineskip1pt\everycr{}\halign{#1\cr#2\crcr}}}
\protected\def\Tag#1{\qquad\text{(#1)}}
\def\Pipe{\ifmmode\expandafter\vert\else\expandafter\letterbar\fi}
\protected\def\Operator#1#2{\mathop{\kern0pt\mathupright#2}#1}
\protected\def\Atop#1#2{{{#1}\normalatop{#2}}}
\protected\def\Limit#1#2#3{\mathrel{\mathop{\kern0pt#3}\limits#1{#2}}}
\protected\def\Arrow#1[#2]#3{\mathrel{\mathop{#1}\limits^{#3}_{#2}}}
\protected\def\Colored#1#2{{\colored[h=#1]{#2}}}
\protected\def\Shaded#1#2{{\definecolor[shade][h=#1]\inframed[frame=off,background=color,backgroundcolor=shade]{#2}}}
\protected\def\Boxed#1{\vcenter{\framed{$\mr\displaystyle#1$}}}
\protected\def\Cancelled#1{{\setbox0\hbox{$\mr#1$}\rlap{\vrule width\wd0 height.6ex depth-.5ex}\box0}}
\protected\def\Room#1{\hskip#1\relax}
\newbox\Formula\newbox\FormulaNumber
% \Display{mark}{formula}{number}: a formula that is wider than the line is scaled down.
\protected\def\Display#1#2#3{\par{\setbox\FormulaNumber\hbox{#3}\setbox\Formula\hbox{\lefttoright$\mr\displaystyle#2$}%
  \edef\FormulaRoom{\the\dimexpr\availablehsize-2\wd\FormulaNumber-1em\relax}%
  \ifdim\wd\Formula>\FormulaRoom\setbox\Formula\hbox{$\vcenter{\scale[width=\FormulaRoom]{\box\Formula}}$}\fi
  \dontleavehmode#1\hbox to\availablehsize{\hss\box\Formula\hss\llap{\box\FormulaNumber}}\par}\ignorespaces}`;
