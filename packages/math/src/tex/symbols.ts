/** The commands for characters. LaTeX with `unicode-math`, Temml and MathJax know each of them. */
const COMMANDS = `
α alpha β beta γ gamma δ delta ϵ epsilon ε varepsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa ϰ varkappa
λ lambda μ mu µ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon ϕ phi φ varphi χ chi
ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega
ℵ aleph ℶ beth ℏ hbar ı imath ȷ jmath ℓ ell ℘ wp ∂ partial ∇ nabla ∞ infty ∅ emptyset ∀ forall ∃ exists ∄ nexists
¬ neg ⊤ top ⊥ bot ∠ angle △ triangle ♣ clubsuit ♢ diamondsuit ♡ heartsuit ♠ spadesuit ♭ flat ♮ natural ♯ sharp
′ prime … ldots ⋯ cdots ⋮ vdots ⋱ ddots ∴ therefore ∵ because
∑ sum ∏ prod ∐ coprod ∫ int ∬ iint ∭ iiint ∮ oint ⋂ bigcap ⋃ bigcup ⨆ bigsqcup ⋁ bigvee ⋀ bigwedge ⨀ bigodot
⨁ bigoplus ⨂ bigotimes ⨄ biguplus
± pm ∓ mp × times ÷ div ⋅ cdot · cdot  ⋆ star ∘ circ ∙ bullet ∩ cap ∪ cup ⊎ uplus ⊓ sqcap ⊔ sqcup ∨ vee ∧ wedge
∖ setminus ≀ wr ⋄ diamond ⊕ oplus ⊖ ominus ⊗ otimes ⊘ oslash ⊙ odot † dagger ‡ ddagger ⨿ amalg ⋉ ltimes ⋊ rtimes
≤ leq ≥ geq ≠ neq ≡ equiv ∼ sim ≃ simeq ≈ approx ≅ cong ≍ asymp ≐ doteq ∝ propto ≪ ll ≫ gg ≺ prec ≻ succ ⪯ preceq
⪰ succeq ⩽ leqslant ⩾ geqslant ≲ lesssim ≳ gtrsim ≜ triangleq ≮ nless ≯ ngtr ≰ nleq ≱ ngeq ≁ nsim ⊂ subset ⊃ supset
⊆ subseteq ⊇ supseteq ⊊ subsetneq ⊈ nsubseteq ⊑ sqsubseteq ⊒ sqsupseteq ∈ in ∉ notin ∋ ni ⊢ vdash ⊣ dashv ⊨ vDash
⟂ perp ∣ mid ∤ nmid ∥ parallel ⋈ bowtie
← leftarrow → rightarrow ↔ leftrightarrow ⇐ Leftarrow ⇒ Rightarrow ⇔ Leftrightarrow ⟵ longleftarrow ⟶ longrightarrow
⟷ longleftrightarrow ⟸ Longleftarrow ⟹ Longrightarrow ⟺ Longleftrightarrow ↦ mapsto ⟼ longmapsto ↩ hookleftarrow
↪ hookrightarrow ↑ uparrow ↓ downarrow ↕ updownarrow ⇑ Uparrow ⇓ Downarrow ↗ nearrow ↘ searrow ↙ swarrow ↖ nwarrow
⇌ rightleftharpoons ⇀ rightharpoonup ↼ leftharpoonup
⟨ langle ⟩ rangle 〈 langle 〉 rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil \\ backslash`;

const SYMBOLS = new Map([
  ...[...COMMANDS.matchAll(/(\S+) (\S+)/g)].map(
    ([, symbol, name]) => [symbol, `\\${name}`] as const,
  ),
  ...[...'{}$&#_%'].map((symbol) => [symbol, `\\${symbol}`] as const),
  ['−', '-'],
  ['∗', '*'],
  ['‖', '\\|'],
  ['″', '\\prime\\prime'],
  ['‴', '\\prime\\prime\\prime'],
  ["'", '\\prime'],
  ['~', '\\sim'],
  ['^', '\\text{\\textasciicircum}'],
  ['"', '\\text{"}'],
  ['`', '\\text{`}'],
  [' ', '\\ '],
  ['\u00a0', '\\ '],
  ['\u2009', '\\,'],
  ['\u2006', '\\,'],
  ['\u2003', '\\quad'],
]);

const IN_TEXT = new Map([
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
]);

/** Joins pieces of TeX, with a space wherever a command or a script would run into a letter. */
export function joinTex(pieces: readonly string[]): string {
  return pieces
    .filter(Boolean)
    .map((piece, index, all) => {
      const runsOn =
        /(?:\\[a-zA-Z]+|(?<!\\)[_^]\w)$/.test(piece.slice(-30)) &&
        /^[\p{L}\d]/u.test(all[index + 1] ?? '');
      return runsOn ? `${piece} ` : piece;
    })
    .join('');
}

export const escapeText = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]/gu, ' ')
    .replace(/[\\^~{}$&#_%]/g, (sign) => IN_TEXT.get(sign) ?? `\\${sign}`)
    .replace(/ (?= )/g, '\\ ');

function symbol(character: string): string {
  const command = SYMBOLS.get(character);
  if (command) return command;
  if (/[\s\p{Cc}]/u.test(character)) return '\\ ';
  // A mathematics font has no letters but the Latin and Greek ones.
  const isForeign = /(?![a-zA-Z\p{Script=Greek}\p{Script=Common}])\p{L}/u.test(character);
  return isForeign ? `\\text{${character}}` : character;
}

/** Characters as TeX for mathematics mode. No character stays one that TeX would act on. */
export const symbols = (text: string): string => joinTex([...text].map(symbol));
