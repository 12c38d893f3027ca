/** What TeX's commands stand for. */

/** Reads `name value name value…`. */
function table(written: string): Map<string | undefined, string> {
  return new Map(
    [...written.matchAll(/(\S+) (\S+)/g)].map(([, name, value = '']) => [name, value]),
  );
}

export const ACCENTS =
  table(`\` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 . \u0307 " \u0308 u \u0306
  r \u030a H \u030b v \u030c c \u0327 k \u0328 d \u0323 b \u0331`);

export const SIGNS =
  table(`ss ß o ø O Ø aa å AA Å ae æ AE Æ oe œ OE Œ l ł L Ł i i j j dh ð DH Ð th þ TH Þ
  TeX TeX LaTeX LaTeX LaTeXe LaTeX2ε BibTeX BibTeX
  alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
  kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ
  phi φ varphi φ chi χ psi ψ omega ω
  Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
  times × div ÷ pm ± mp ∓ cdot · le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ equiv ≡ infty ∞
  to → rightarrow → leftarrow ← leftrightarrow ↔ in ∈ partial ∂ nabla ∇ sum ∑ prod ∏ int ∫ ell ℓ
  hbar ℏ circ ∘ prime ′ log log dots … ldots … S § P ¶ dag † ddag ‡ pounds £ euro € copyright ©
  textendash – textemdash — textdegree ° textregistered ® texttrademark ™ textquoteleft ‘
  textquoteright ’ textquotedblleft “ textquotedblright ” textless < textgreater > textmu µ
  textasciitilde ~ textunderscore _ slash /
  dj đ DJ Đ ng ŋ NG Ŋ textquotesingle ' textquotedbl " textbackslash \\ textbar | textasciicircum ^
  textbraceleft { textbraceright } textellipsis … textbullet • textperiodcentered · textsection §
  textcopyright © texteuro € textsterling £ textdollar $ texttimes × textpm ± textminus − textalpha α
  textbeta β textgamma γ textdelta δ guillemotleft « guillemotright » guillemetleft « guillemetright »
  glqq „ grqq “ textexclamdown ¡ textquestiondown ¿ hyphen - ast ∗ star ⋆ cdots ⋯ sqrt √ ll ≪ gg ≫
  simeq ≃ propto ∝ subset ⊂ cup ∪ cap ∩ forall ∀ exists ∃ langle ⟨ rangle ⟩ Rightarrow ⇒ odot ⊙
  oplus ⊕ otimes ⊗ lbrace { rbrace } ln ln exp exp sin sin cos cos min min max max`);

export type TexFace = 'italic' | 'bold' | 'smallCaps' | 'superscript' | 'subscript' | 'plain';

function faces(names: Partial<Record<TexFace, string>>): Map<string, TexFace> {
  return new Map(
    Object.entries(names).flatMap(([face, list]) =>
      list.split(/\s+/).map((name) => [name, face as TexFace] as const),
    ),
  );
}

/** These set their argument in a typeface or a box. */
export const FACE_COMMANDS = faces({
  italic: 'emph textit textsl mathit mkbibemph mkbibitalic',
  bold: 'textbf mathbf boldsymbol mkbibbold',
  smallCaps: 'textsc',
  superscript: 'textsuperscript',
  subscript: 'textsubscript',
  plain: `textrm texttt textsf textup textnormal text mathrm mathsf mathtt mathcal mathbb mbox hbox
    ensuremath operatorname NoCaseChange`,
});

/** These set the rest of their group in a typeface. */
export const FACE_SWITCHES = faces({
  italic: 'em it sl itshape slshape',
  bold: 'bf bfseries',
  smallCaps: 'sc scshape',
  plain: 'rm tt sf upshape normalfont relax protect xspace newblock unskip left right',
});

/** An escaped character is itself, apart from these spaces, hints and brackets of formulas. */
export const SYMBOLS = new Map([
  ...[...',;:\\\n'].map((space) => [space, ' '] as const),
  ...[...'-/!@()'].map((hint) => [hint, ''] as const),
]);
