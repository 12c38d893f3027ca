/**
 * This module makes what stands around the questions: the header, the revision line and the footer.
 */
import {
  type Block,
  isoDate,
  labelsFor,
  type Metadata,
  oneLine,
  type Paragraph,
  type ParseContext,
  placeAt,
  type Reporter,
  type SourceText,
  walk,
} from '@pincite/model';
import { parseHtml } from '@pincite/parse-html';
import { plainText } from '@pincite/units';

export interface HeaderOrFooter {
  blocks: Block[];
  metadata: Metadata;
}

const RULE = /^\s*[-_=*]{4,}\s*$/;

function textBlocks({ text, path }: SourceText): Block[] {
  const blocks: Block[] = [];
  let open: Paragraph | undefined;
  text.split('\n').forEach((line, index) => {
    if (!line.trim() || RULE.test(line)) open = undefined;
    else if (open) open.children.push({ type: 'break' }, ...plainText(oneLine(line)));
    else {
      const position = placeAt(path, index + 1);
      open = { type: 'paragraph', children: plainText(oneLine(line)), position };
      blocks.push(open);
    }
  });
  return blocks;
}

const DOCBOOK_TAGS = new Map([
  ['qandaset', 'div'],
  ['article', 'div'],
  ['para', 'p'],
  ['simpara', 'p'],
  ['emphasis', 'em'],
  ['literal', 'code'],
  ['ulink', 'a'],
]);

/** makefaq's DocBook header opens a `qandaset`, which its footer closes. */
function docbookAsHtml(source: SourceText): SourceText {
  const text = source.text
    .replace(/<ulink(\s+)url=/g, '<ulink$1href=')
    .replace(/(?<=<\/?)[a-z]+/g, (name) => DOCBOOK_TAGS.get(name) ?? name);
  return { ...source, text };
}

/** The HTML parser takes its text for the main document, so its places are given their file. */
function htmlHeaderOrFooter(source: SourceText, outer: Reporter): HeaderOrFooter {
  const file = source.path;
  const inFile =
    (severity: keyof Reporter): Reporter['warn'] =>
    (rule, reason, place) =>
      outer[severity](rule, reason, { ...(place ?? placeAt(file, 1)), file });
  const tree = parseHtml(source, { report: { warn: inFile('warn'), error: inFile('error') } });
  walk(tree, (node) => {
    if (node.position) node.position = { ...node.position, file };
  });
  return { blocks: tree.children, metadata: tree.metadata ?? {} };
}

/** Unless one is `named`, the header of `faq.dat` is `faqheader.html`, if that is there. */
export function readHeaderOrFooter(
  part: 'header' | 'footer',
  named: string | undefined,
  source: SourceText,
  context: ParseContext,
): HeaderOrFooter {
  const stem = source.path.replace(/^.*\//, '').replace(/\.[^.]*(?:\.gz)?$/, '');
  const text =
    named === undefined
      ? context.settings?.(`${stem}${part}.html`)
      : named && context.include?.(named, source);
  if (!text) return { blocks: [], metadata: {} };
  if (/\.xml$/i.test(text.path)) return htmlHeaderOrFooter(docbookAsHtml(text), context.report);
  const isMarkup = /\.x?html?$/i.test(text.path) || /<\/?[a-z][^<>]*>/i.test(text.text);
  if (isMarkup && !/\.txt$/i.test(text.path)) return htmlHeaderOrFooter(text, context.report);
  return { blocks: textBlocks(text), metadata: {} };
}

/** A date that cannot be read is shown as it is written. */
function dateIn(language: string, written: string): string {
  const date = isoDate(written);
  if (!date) return written;
  const [, month, day] = date.split('-');
  const time = day && /[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)\b/.exec(written)?.[1];
  // `en` alone would put the month first, which the rest of Pincite's English does not.
  const locales = [language === 'en' ? 'en-GB' : language, 'en-GB'];
  const shown = new Intl.DateTimeFormat(locales, {
    timeZone: 'UTC',
    year: 'numeric',
    ...(month && { month: 'long' }),
    ...(day && { day: 'numeric' }),
  }).format(new Date(date));
  return time ? `${shown} ${time}` : shown;
}

/** The revision line takes no number, so that giving a date moves no citation. */
export function revisionLine(written: string, language: string): Paragraph {
  const children = plainText(
    labelsFor(language).revised.replace('{}', () => dateIn(language, written)),
  );
  return { type: 'paragraph', numbering: 'none', children: [{ type: 'emphasis', children }] };
}
