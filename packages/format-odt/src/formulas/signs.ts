/** What StarMath, the notation of LibreOffice Math, calls the signs that it has words for. */
import type { AccentName, Layout, LayoutOf } from '@pincite/math/layout';

const pairs = (text: string): ReadonlyMap<string, string> =>
  new Map(text.split(/\s+/).map((pair) => [pair.charAt(0), pair.slice(1)]));

/** These take a body, and grow in a displayed formula. */
export const LARGE = pairs('∑sum ∏prod ∐coprod ∫int ∬iint ∭iiint ∮lint ∯llint ∰lllint');

export const BRACKETS = pairs(`(( )) [[ ]] {lbrace }rbrace ⟨langle ⟩rangle 〈langle 〉rangle
  ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟦ldbracket ⟧rdbracket |lline ∣lline ‖ldline ∥ldline`);

/** Each accent over one letter, and over several. */
export const ACCENTS: Partial<Record<AccentName, [narrow: string, wide?: string]>> = {
  hat: ['hat', 'widehat'],
  check: ['check'],
  tilde: ['tilde', 'widetilde'],
  acute: ['acute'],
  grave: ['grave'],
  dot: ['dot'],
  ddot: ['ddot'],
  dddot: ['dddot'],
  breve: ['breve'],
  ring: ['circle'],
  bar: ['bar', 'overline'],
  arrow: ['vec', 'widevec'],
  overbracket: ['overline'],
  underline: ['underline'],
  underbracket: ['underline'],
};

/** StarMath has no word for these accents, so they are set as limits. */
export const MARKS: Partial<Record<AccentName, string>> = {
  leftarrow: 'csup "←"',
  leftrightarrow: 'csup "↔"',
  overparen: 'csup "⌢"',
  underparen: 'csub "⌣"',
};

const RELATION = /^[=<>:←-⇿∈-∍∝∣-∦∼-≭≮-⊋⊏-⊒⊢-⊵⟂⟵-⟿⩽-⫌]+$/;
const BINARY = /^[+−±∓×÷·⋅∗∘∙∧-∪∖⊎⊓-⊙⋄⋆]$/;

/** The room on either side of an operator that stands between operands, in tenths of an em. */
export function gapOf({ value, role }: LayoutOf<'operator'>): number {
  if (role === 'relation' || (!role && RELATION.test(value))) return 2;
  return role === 'binary' || (!role && BINARY.test(value)) ? 1 : 0;
}

/** A prime is drawn above the line already, so it is not raised again. */
export function primesOf(node: Layout | undefined): string | undefined {
  const items = node?.type === 'row' ? node.children : [node];
  const text = items.map((item) => (item && 'value' in item ? item.value : '?')).join('');
  return /^[′″‴]+$/.test(text) ? text : undefined;
}
