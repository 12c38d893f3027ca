/**
 * The only place where Typst code is put together. Everything is written in code mode, where a
 * document's text can appear only as a string literal, so no text is ever read as markup.
 */

declare const brand: unique symbol;

/** A Typst expression. A plain string is not one: it must go through `literal`. */
export type Expression = string & { readonly [brand]: true };

type Named = Readonly<Record<string, Expression | undefined>>;

export const NOTHING = '[]' as Expression;

export function literal(value: string | number | boolean): Expression {
  if (typeof value !== 'string') return String(value) as Expression;
  const escaped = value.replace(
    /["\\\p{Cc}\u2028\u2029]/gu,
    (character) => `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
  return `"${escaped}"` as Expression;
}

export function quantity(amount: number, unit: 'pt' | 'fr' = 'pt'): Expression {
  return `${(Number.isFinite(amount) ? amount : 0).toFixed(2)}${unit}` as Expression;
}

export function keyword(
  word: 'auto' | 'none' | 'left' | 'center' | 'right' | 'start' | 'ltr' | 'rtl',
): Expression {
  return word as Expression;
}

function namedParts(named: Named): string[] {
  return Object.entries(named).flatMap(([name, value]) => (value ? `${name}:${value}` : []));
}

/** Calls a function of Typst or of the template. The names are ours, never the document's. */
export function call(name: string, args: readonly Expression[] = [], named?: Named): Expression {
  return `${name}(${(named ? [...namedParts(named), ...args] : args).join(',')})` as Expression;
}

export function array(items: readonly Expression[]): Expression {
  return `(${items.map((item) => `${item},`).join('')})` as Expression;
}

export function dictionary(entries: Named): Expression {
  return `(${namedParts(entries).join(',')})` as Expression;
}

/** Joins pieces of content. */
export function sequence(pieces: readonly Expression[]): Expression {
  const shown = pieces.filter((piece) => piece !== NOTHING);
  return shown.length > 1 ? (`{${shown.join(';')}}` as Expression) : (shown[0] ?? NOTHING);
}

/** A whole source: `template` sees `settings`, and defines what `body` calls. */
export function program(settings: Expression, template: string, body: Expression): string {
  return `#{\nlet settings = ${settings}\n${template}\n${body}\n}`;
}
