// Formulas that are written to expand without end, to overflow a stack, or to be run as code.
const tex = String.raw;
const displayed = (...formulas) => formulas.map((formula) => `$$${formula}$$\n\n`).join('');
const name = (n) => `\\m${String(n).replace(/\d/g, (digit) => 'abcdefghij'[digit])}`;
const doubling = (count, seed = 'x') =>
  Array.from({ length: count }, (_, n) => tex`\def${name(n + 1)}{${name(n)}${name(n)}}`).join('') +
  tex`\def${name(0)}{${seed}}`;

/** Depths on both sides of what the parser, then Typst and TeX, accept. */
const atDepths = (open, close) => () =>
  displayed(
    ...[5, 15, 30, 45, 90, 1000, 20_000].map(
      (depth) => `${open.repeat(depth)}x${close.repeat(depth)}`,
    ),
  );

export const FORMULAS = {
  'formula loop': () =>
    displayed(tex`\def\a{\a}\a`, tex`\def\b{x\b}\b`, tex`\def\c#1{\c{#1#1}}\c x`),
  'formula doubling': () => displayed(doubling(60), name(60)),
  'formula doubling of nothing': () => displayed(doubling(60, ''), name(60)),
  'formula bombs by the thousand': () =>
    displayed(doubling(11)) +
    `$${name(11)}$ `.repeat(10) +
    displayed(doubling(60)) +
    `$${name(60)}$ `.repeat(2000),
  'formula definers in disguise': () =>
    displayed(tex`\let\d\def \d\a#1{\a{#1#1}}\a x`, tex`\edef\a{xx}\edef\a{\a\a}\a`),
  'formula choices': atDepths(tex`\mathchoice{a}{b}{c}{`, '}'),
  'formula brackets of physics': atDepths(tex`\Braket{a|`, '}'),
  'formula groups': atDepths('{', '}'),
  'formula fractions': atDepths(tex`\frac1{`, '}'),
  'formula scripts': atDepths('x^{', '}'),
  'formula brackets': atDepths(tex`\left(a^{`, tex`}\right)`),
  'formula boxes': atDepths(tex`\boxed{`, '}'),
  'formula phantoms': atDepths(tex`\vphantom{`, '}'),
  'formula text': atDepths(tex`\text{\(`, tex`\)}`),
  'formula matrices': atDepths(tex`\begin{pmatrix}`, tex`\end{pmatrix}`),
  'formula limits': atDepths(tex`\overset{a}{`, '}'),
  'formula ragged rows': () =>
    displayed(tex`\begin{matrix}${'&'.repeat(4000)}${tex`\\a`.repeat(4000)}\end{matrix}`),
  'formula sizes': () =>
    displayed(tex`\hspace{999999999em}a\rule{99999em}{99999em}\kern-99999cm b`),
  'formula as code': () =>
    displayed(
      tex`\text{"); panic("x \# \$ \} \textbackslash input\{a\} </math><script>}`,
      tex`\href{javascript:alert(1)}{a}`,
      tex`\operatorname{"\#panic()}\tag{"\#\textbackslash}\label{"a#b}`,
      tex`\char0 \char"D800 \char"FFFF \color{red;x:url(a)}a`,
    ),
};
