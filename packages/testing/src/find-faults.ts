/** Compares what was read back with the document that was written. */
import type { Passage } from '@pincite/model';
import type { CheckedOutput, Finding } from './findings.js';
import { lostKinds } from './kinds.js';
import { RAW_WORD } from './samples/every-node.js';
import { missingWords, wordsOf } from './words.js';

const quoted = (words: string[]): string =>
  words
    .slice(0, 8)
    .map((word) => JSON.stringify(word))
    .join(', ');

function withoutIgnored(words: string[], { ignore }: CheckedOutput): string[] {
  return ignore ? words.filter((word) => word.search(ignore) === -1) : words;
}

function numbered({ document }: CheckedOutput): Passage[] {
  return document.passages.filter(({ ocn }) => ocn !== undefined);
}

function shows(text: string, { ocn }: Passage): boolean {
  // Where text is run together, a word may follow the number at once.
  return new RegExp(`(?<!\\d)${ocn}(?!\\d)`).test(text);
}

function lostWords(output: CheckedOutput): Finding[] {
  const { document, reading } = output;
  const words = withoutIgnored([document.tree, ...document.notes].flatMap(wordsOf), output);
  const lost = missingWords(words, reading.text);
  return lost.length > 0 ? [['lost-word', `${lost.length} lost: ${quoted(lost)}`]] : [];
}

function anchorsAndLinks(output: CheckedOutput): Finding[] {
  if (!output.reading.anchors) return [];
  const findings: Finding[] = [];
  const anchors = new Set<string>();
  for (const anchor of output.reading.anchors) {
    if (anchors.has(anchor)) findings.push(['repeated-anchor', `${anchor} is used twice`]);
    anchors.add(anchor);
  }
  for (const { id } of numbered(output)) {
    if (!anchors.has(id)) findings.push(['missing-number', `There is no anchor ${id}`]);
  }
  for (const target of new Set(output.reading.links)) {
    if (!anchors.has(target)) findings.push(['dead-link', `A link to ${target} leads nowhere`]);
  }
  return findings;
}

function visibleNumbers(output: CheckedOutput): Finding[] {
  if (output.numbers === 'data') return [];
  const isWanted = output.numbers === 'shown';
  return numbered(output)
    .filter((passage) => shows(output.reading.text, passage) !== isWanted)
    .map(({ ocn }) =>
      isWanted
        ? ['missing-number', `Readers are not shown ${ocn}`]
        : ['unwanted-number', `${ocn} is shown despite numbers: false`],
    );
}

function placesByPassage(output: CheckedOutput): Finding[] {
  const { passages } = output.reading;
  if (!passages) return [];
  return numbered(output).flatMap(({ id, node }): Finding[] => {
    const text = passages.get(id);
    if (text === undefined)
      return output.numbers === 'hidden' ? [] : [['missing-number', `There is no passage ${id}`]];
    const lost = missingWords(withoutIgnored(wordsOf(node), output), text);
    return lost.length > 0 ? [['misplaced-number', `${id} is not on ${quoted(lost)}`]] : [];
  });
}

/**
 * Without text by passage, this checks that each number of the `numbers` sample stands between its
 * neighbours.
 */
function placesByOrder(output: CheckedOutput): Finding[] {
  const { document, reading } = output;
  if (reading.passages || document.id !== 'numbers' || output.numbers !== 'shown') return [];
  const text = reading.text.toLowerCase();
  const starts = document.passages.map(({ node }) =>
    text.lastIndexOf(wordsOf(node)[0]?.toLowerCase() ?? ''),
  );
  return document.passages.flatMap((passage, index): Finding[] => {
    const around = text.slice(starts[index - 1] ?? 0, starts[index + 1]);
    const isAstray = passage.ocn && !starts.includes(-1) && !shows(around, passage);
    return isAstray ? [['misplaced-number', `${passage.ocn} is not beside its passage`]] : [];
  });
}

function complaints({ reading }: CheckedOutput): Finding[] {
  const findings = [...(reading.complaints ?? [])].map((each): Finding => ['invalid', each]);
  if (reading.text.includes(RAW_WORD))
    findings.push(['raw-markup', 'Raw markup passed without allowRaw']);
  return findings;
}

export function findFaults(output: CheckedOutput): Finding[] {
  return [
    complaints,
    lostWords,
    lostKinds,
    anchorsAndLinks,
    visibleNumbers,
    placesByPassage,
    placesByOrder,
  ].flatMap((check) => check(output));
}
