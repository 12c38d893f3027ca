/** Keeps text from being read as Markdown, by where it stands. */

const ESCAPED = new RegExp(
  [
    /[\\`*_[\]<|~$@]/,
    // Entities, headings' closing marks and attributes.
    /&(?![ ])|#(?<![^ ]#)|\{(?= ?[#.]|-\}|: |(?:id|lang|dir)=)|^\{(?=[\w-]+=)/,
    // Bare addresses and emoji names.
    /:(?=\/\/|[\w+-]{1,40}:)|\.(?<=www\.)/,
    // What would join a note call before the text, or a link after it.
    /^[(:]|[!^]$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export function escapeText(text: string): string {
  return text.replace(ESCAPED, '\\$&');
}

/** For a line of a paragraph that is escaped already, and must not open another kind of block. */
export function escapeLineStart(line: string): string {
  return line
    .replace(/^ +/, '')
    .replace(/^(?:(\d{1,9})([.)])(?= |$)|([-+=>:]|!(?=!!)|\?(?=\?\?)))/, '$1\\$2$3')
    .replace(/^(table|listing):/i, '$1\\:');
}

/** What follows the label of a link or image. `url` is percent-encoded. */
export function target(url: string, title?: string | null): string {
  const address = url.replace(/[()]|&(?=#?\w+;)/g, '\\$&');
  return title ? `(${address} "${escapeText(title).replaceAll('"', '\\"')}")` : `(${address})`;
}

/** A run of backticks that `code` does not hold. */
export function fenceFor(code: string, shortest: number): string {
  const runs: string[] = code.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

export function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = /^[` ]|[` ]$/.test(code) && code.trim() ? ' ' : '';
  return fence + padding + code + padding + fence;
}

/** A JSON string is a YAML string, but for the two line ends that only Unicode knows. */
export function yamlValue(value: string | readonly string[]): string {
  return JSON.stringify(value).replaceAll('\u2028', '\\L').replaceAll('\u2029', '\\P');
}

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}
