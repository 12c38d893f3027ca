import type { FormatContext } from './contracts/format.js';
import type { Document } from './document.js';

const PAPERS = ['a4', 'letter', 'legal', 'a5', 'b5'] as const;

export type Paper = (typeof PAPERS)[number];

/** The paper of the `paper` option, else the first that the document names and we know, else A4. */
export function paperOf({ metadata }: Document, { options, report }: FormatContext): Paper {
  const wanted = String(options.paper ?? metadata.presentation?.paper ?? 'a4');
  const names = wanted.toLowerCase().split(/[^a-z\d]+/);
  const [paper] = names.flatMap((name) => PAPERS.filter((known) => known === name));
  if (!paper)
    report.warn(
      'unknown-paper',
      `Paper "${wanted}" is not one of ${PAPERS.join(', ')}; a4 is used`,
    );
  return paper ?? 'a4';
}
