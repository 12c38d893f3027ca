import { type Document, oneLine, type Passage } from '@pincite/model';
import { notationOf, type Taggable } from './notation.js';
import { phrasesOf } from './phrases.js';
import { writeField } from './po-file.js';

const LONGEST_COMMENT = 200;

const ADVICE = `# Keep each numbered tag, such as <link1> or <note1>, once; translate the words within.
# Faces, such as <em>, are free. Write &lt; for a "<" that would look like a tag.
#, fuzzy`;

function entry(comments: string[], context: string, text: string): string {
  return [...comments, writeField('msgctxt', context), writeField('msgid', text), 'msgstr ""'].join(
    '\n',
  );
}

/** With gettext's own placeholders, which its tools know to fill in. There is no date. */
function header({ id, language }: Document): string {
  const fields = [
    `Project-Id-Version: ${oneLine(id)}`,
    'PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE',
    'Last-Translator: FULL NAME <EMAIL@ADDRESS>',
    'Language-Team: LANGUAGE <LL@li.org>',
    'Language: ',
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    `X-Source-Language: ${language}`,
  ];
  return [ADVICE, 'msgid ""', writeField('msgstr', `${fields.join('\n')}\n`)].join('\n');
}

function remarkOn(tag: string, node: Taggable): string[] {
  if (node.type === 'text') return [`${tag}: ${node.language ?? node.direction}`];
  return 'url' in node && !node.url.startsWith('data:') ? [`${tag}: ${node.url}`] : [];
}

function passageEntry({ node, ocn, id }: Passage, { writtenLinks, sources }: Document): string[] {
  const { text, tagged } = notationOf(node, { writtenLinks });
  if (text === '') return [];
  const remarks = [`${ocn ? `Passage ${ocn}` : 'Unnumbered'}, ${node.type}`];
  if (node.type === 'code')
    remarks.push(`${node.math ? 'TeX' : 'Plain text'}: it has no tags or &lt;`);
  remarks.push(...[...tagged].flatMap(([tag, each]) => remarkOn(tag, each)));
  const comments = remarks.map(
    (each) => `#. ${[...oneLine(each)].slice(0, LONGEST_COMMENT).join('')}`,
  );
  const file = node.position?.file ?? sources[0]?.path;
  if (file && node.position) comments.push(`#: ${oneLine(file)}:${node.position.start.line}`);
  return [entry(comments, ocn ?? id, text)];
}

/** A gettext template: an entry for each passage, then for the metadata and index terms. */
export function writeTemplate(document: Document): string {
  const entries = [
    header(document),
    ...document.passages.flatMap((passage) => passageEntry(passage, document)),
    ...phrasesOf(document.tree).map(({ context, text }) => entry(['#. Plain text'], context, text)),
  ];
  return `${entries.join('\n\n')}\n`;
}
