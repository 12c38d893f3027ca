/** The dashes below the header of a table may have gaps, as in `| --- -- |`. */
import { fenceTracker, rewriter } from '../../includes.js';
import { isDelimiterRow } from '../../lines.js';

export const gappedTables = rewriter(/- -+:? ?\|/, (lines) => {
  const isFenced = fenceTracker();
  return lines.map((line) =>
    !isFenced(line.text) && /^\s*\|/.test(line.text) && isDelimiterRow(line.text)
      ? { ...line, text: line.text.replace(/(?<=-) (?=-)/g, '-') }
      : line,
  );
});
