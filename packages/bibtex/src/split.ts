/** Splits at a pattern, but not within braces or at an escaped character, such as the accent `\~`. */
export function splitOutsideBraces(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  const marks = new RegExp(
    String.raw`\\(?:[a-z]|ss|aa|ae|oe) (?!and\s)|\\.|[{}]|${separator}`,
    'gi',
  );
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if (mark === '{') depth++;
    else if (mark === '}') depth--;
    else if (depth === 0 && !mark.startsWith('\\')) {
      parts.push(text.slice(start, index));
      start = index + mark.length;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}
