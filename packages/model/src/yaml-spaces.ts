/** Spaces that look like YAML's own, and that it takes for letters. They come with pasted text. */
const ODD = '[\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000]';
const KEY = `["']?[\\p{L}\\d_][\\p{L}\\d_.-]*["']?`;
const LEAD = '^ *(?:- +){0,20}';
/** Each pattern ends just before a space that stands where the structure needs a plain one. */
const MISPLACED = new RegExp(
  [
    `${LEAD}(?=${ODD}\\s*(?:$|#|-\\s|${KEY}:(?:\\s|$)))`,
    `${LEAD}(?:-|${KEY}:)(?=${ODD})`,
    `${LEAD}${KEY}(?=${ODD}:(?:\\s|$))`,
  ].join('|'),
  'u',
);
const OPENS_BLOCK = /[:-] +[|>][-+\d]{0,2} *(?:#.{0,200})?$/;

/** The first such space outside block scalars, in the shape of an error of the `yaml` library. */
export function oddSpaceIn(yaml: string): { message: string; pos: [number, number] } | undefined {
  let offset = 0;
  let blockIndent = Number.POSITIVE_INFINITY;
  for (const line of yaml.split('\n')) {
    const indent = line.search(/[^ ]/);
    if (indent >= 0 && indent <= blockIndent) {
      const column = MISPLACED.exec(line)?.[0].length;
      if (column !== undefined) return faultAt(yaml, offset + column);
      blockIndent = OPENS_BLOCK.test(line) ? indent : Number.POSITIVE_INFINITY;
    }
    offset += line.length + 1;
  }
  return undefined;
}

function faultAt(yaml: string, offset: number): ReturnType<typeof oddSpaceIn> {
  const code = yaml.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  const name = code === '00A0' || code === '202F' ? 'A no-break space' : 'A special space';
  const message = `${name} (U+${code}) stands where YAML needs a plain space; type it again`;
  return { message, pos: [offset, offset + 1] };
}
