/** Writes the TeX of a field as the rich text of CSL. */
import { readTex, type TexNode } from '@pincite/bibtex';

const NO_CASE = ['<span class="nocase">', '</span>'] as const;
const TAGS = {
  italic: ['<i>', '</i>'],
  bold: ['<b>', '</b>'],
  smallCaps: ['<span style="font-variant:small-caps;">', '</span>'],
  superscript: ['<sup>', '</sup>'],
  subscript: ['<sub>', '</sub>'],
  plain: ['', ''],
  protected: ['', ''],
} as const;

/** Changes the case of each piece of a title in turn. */
type Casing = (text: string, isProtected: boolean) => string;

const withQuotes = (text: string): string =>
  text
    .replaceAll('``', '“')
    .replaceAll("''", '”')
    .replace(/`([^`']*)'/g, '‘$1’');

const WORD_START = /^[\p{L}\p{M}]*/u;
const WORD_END = /(?<![\p{L}\p{M}])[\p{L}\p{M}]*$/u;

/** `{B}ayes` protects the whole word. Otherwise the engine would see two words, and write "BAyes". */
function withWholeWords(nodes: TexNode[]): TexNode[] {
  const result = [...nodes];
  const take = (index: number, pattern: RegExp): string => {
    const neighbour = result[index];
    if (typeof neighbour !== 'string') return '';
    result[index] = neighbour.replace(pattern, '');
    return pattern.exec(neighbour)?.[0] ?? '';
  };
  nodes.forEach((node, index) => {
    if (typeof node === 'string' || node.kind !== 'protected') return;
    const children = [take(index - 1, WORD_END), ...node.children, take(index + 1, WORD_START)];
    result[index] = { ...node, children };
  });
  return result;
}

function written(nodes: TexNode[], casing: Casing | undefined, isProtected = false): string {
  return withWholeWords(nodes)
    .map((node) => {
      if (typeof node === 'string') return withQuotes(casing?.(node, isProtected) ?? node);
      const protects = node.kind === 'protected' && !isProtected;
      const [open, close] = protects && casing ? NO_CASE : TAGS[node.kind];
      // Italics mark a species or another title, whose capitals are not the style's to lower.
      const keeping: Casing | undefined = casing && ((text) => casing(text, true));
      const own = node.kind === 'italic' ? keeping : casing;
      const inner = written(node.children, own, isProtected || protects);
      return inner && open + inner + close;
    })
    .join('');
}

/** Only a plain capital is lowered, so `DNA`, `ImageNet` and the B of `B2` need no braces. */
function sentenceCasing(): Casing {
  let opensSentence = true;
  return (text, isProtected) =>
    text.replace(/[\p{L}\p{M}\p{N}]+|[:?!.](?= |$)/gu, (word) => {
      const isKept = opensSentence || isProtected || !/^(?:\p{Lu}\p{Ll}+|A)$/u.test(word);
      opensSentence = /^[:?!.]$/.test(word);
      return isKept ? word : word.toLowerCase();
    });
}

export function richText(tex: string): string {
  return written(readTex(tex), undefined).trim();
}

/** BibTeX keeps English titles in title case, and CSL in sentence case, from which a style starts. */
export function titleText(tex: string, isEnglish: boolean): string {
  return written(readTex(tex), isEnglish ? sentenceCasing() : (text) => text).trim();
}
