/** Turns the TeX of a BibTeX field into plain text. */

/** Reads `name value name value…`. */
function table(written: string): Map<string | undefined, string> {
  return new Map(
    [...written.matchAll(/(\S+) (\S+)/g)].map(([, name, value = '']) => [name, value]),
  );
}

const ACCENTS = table(`\` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 . \u0307 " \u0308 u \u0306
  r \u030a H \u030b v \u030c c \u0327 k \u0328 d \u0323 b \u0331`);

const SIGNS = table(`ss ß o ø O Ø aa å AA Å ae æ AE Æ oe œ OE Œ l ł L Ł i i j j dh ð DH Ð th þ TH Þ
  TeX TeX LaTeX LaTeX BibTeX BibTeX
  alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
  kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ
  phi φ varphi φ chi χ psi ψ omega ω
  Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
  times × div ÷ pm ± mp ∓ cdot · le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ equiv ≡ infty ∞
  to → rightarrow → leftarrow ← leftrightarrow ↔ in ∈ partial ∂ nabla ∇ sum ∑ prod ∏ int ∫ ell ℓ
  hbar ℏ circ ∘ prime ′ log log dots … ldots … S § P ¶ dag † ddag ‡ pounds £ euro € copyright ©
  textendash – textemdash — textdegree ° textregistered ® texttrademark ™ textquoteleft ‘
  textquoteright ’ textquotedblleft “ textquotedblright ” textless < textgreater > textmu µ
  textasciitilde ~ textunderscore _ slash /`);

/** These only choose a typeface or a box, so their words stand for them. */
const FACES = new Set(
  `emph em it bf sc rm tt sf sl itshape bfseries scshape textit textbf textsc textrm texttt textsf
  textsl textup textnormal text mathrm mathit mathbf mathsf mathtt mbox hbox ensuremath url relax
  protect`.split(/\s+/),
);

/** An escaped character is itself, apart from these spaces, hints and brackets of formulas. */
const SYMBOLS = new Map([
  ...[...',;:\\'].map((space) => [space, ' '] as const),
  ...[...'-/!@()'].map((hint) => [hint, ''] as const),
]);

const ACCENTED = /\\(?:([`'^~=."])|([urHvckdb])(?=[{ ]))[{ ]?\\?([a-zA-Z])/g;
const TOKEN = /\\([a-zA-Z]+) ?|\\(.)|[{}~$]/gs;

/** A command that is not known stays as it is written, with the braces of its arguments. */
export function withoutTex(value: string, onUnknown?: (command: string) => void): string {
  const text = value.replace(
    ACCENTED,
    (_, sign, name, letter) => letter + ACCENTS.get(sign ?? name),
  );
  const hasFormulas = (text.match(/(?<!\\)\$/g)?.length ?? 0) % 2 === 0;
  const keptBraces: boolean[] = [];
  let [argumentAt, isInFormula] = [-1, false];

  const command = (written: string, name: string, end: number): string => {
    const sign = SIGNS.get(name);
    // TeX drops the space after a command, but sets its own around the signs of a formula.
    if (sign) return isInFormula && written.endsWith(' ') ? `${sign} ` : sign;
    if (FACES.has(name)) return '';
    onUnknown?.(`\\${name}`);
    argumentAt = end;
    return written;
  };
  const brace = (written: string, at: number): string => {
    if (written === '{') keptBraces.push(at === argumentAt || /[_^]/.test(text[at - 1] ?? ''));
    const isKept = written === '{' ? keptBraces.at(-1) : keptBraces.pop();
    if (isKept && written === '}') argumentAt = at + 1;
    return isKept ? written : '';
  };
  return text
    .replace(TOKEN, (written, name: string | undefined, symbol: string | undefined, at: number) => {
      if (name) return command(written, name, at + written.length);
      if (symbol) return SYMBOLS.get(symbol) ?? symbol;
      if (written === '~') return '\u00a0';
      if (written !== '$') return brace(written, at);
      isInFormula = hasFormulas && !isInFormula;
      return hasFormulas ? '' : written;
    })
    .replaceAll('---', '—')
    .replaceAll('--', '–')
    .replace(/[ \t\n]+/g, ' ')
    .trim()
    .normalize('NFC');
}
