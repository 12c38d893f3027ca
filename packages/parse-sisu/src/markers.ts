/** What can stand at the start of a line. */

export const HEADING = /^:?([A-D1-6])~(?![{[^#])(\?)?(\S*)\s*/;
/** A marker with no title after it. */
export const BARE_HEADING = /^:?[A-D1-6]~[^ \t-\r]*$/;
export const SPECIAL_HEADING = /^:?[B1]~!(glossary|biblio(?:graphy)?|references?)\b\s*/;
export const INCLUDE = /^<<\s*(?:[{|]\s*)?(\S.{0,1000}?\.ss[tmi])\s*(?:\}\w*|\|.*)?$/i;
export const HEADER_LIKE = /^@[^ \t-\r]+:[+-]?(?:[ \t-\r]|$)/;
export const BRACE_OPENER =
  /^(code|poem|group|block|alt|box|quote|table)(?:\.([\w+#-]+))?(?:\(([^)]*)\))?\{(.*)$/;
export const TIC_OPENER = /^```(?=[^`]*$)\s*([\w+#-]*)(?:\.([\w+#-]+))?([^`]*)$/;
export const PIPE_TABLE = /^\{\s*table([~( ][^}]*)?\}$/;
export const BULLET = /^\s*_([1-9])?\*(?:\s+|$)/;
export const NUMBERED_ITEM = /^\s*(?:_[1-9] +)?(_)?#(1)?\s+/;
/** `_1`, `_1!` for bold too, `_0_1` for a hanging indent, and `__1` as short for that. */
export const INDENT = /^\s*_(?:([1-9])(!)?|(\d)?_(\d))\s+/;
export const BOLD_LINE = /^\s*!_\s+/;
/** SiSU takes `~#` and `-#` for the mark of no number wherever they stand unescaped. */
export const NO_NUMBER = /(?<!\\)[~-]#/;
export const PAIRED_NOTE = /^\^~\s+/;

export type Directive = 'page' | 'column' | 'rule' | 'numbers-off' | 'numbers-on';

/** Lines that stand for no text. */
export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map([
  ['=\\\\=', 'page'],
  ['<:pn>', 'page'],
  ['-\\\\-', 'column'],
  ['<:pb>', 'column'],
  ['-..-', 'rule'],
  ['--~#', 'numbers-off'],
  ['---#', 'numbers-off'],
  ['--+#', 'numbers-on'],
]);
