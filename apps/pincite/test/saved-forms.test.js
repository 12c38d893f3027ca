// However a file was saved, it gives the same passages.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { loadProject, readDocument, Toolchain } from '@pincite/build';
import { isoDate, passageText } from '@pincite/model';
import { scratch, written } from 'test-support';
import { describe, expect, test } from 'vitest';
import { plugins } from '../src/plugins.js';

const toolchain = new Toolchain(plugins);
const { content: json } = await written(
  await toolchain.format('json').load(),
  '@title: Café\n\n:A~ @title\n\n1~ Été\n\nA naïve word.\n',
);

/** The files of each project, the document first. `→` is a space that may be a tab. */
const PROJECTS = {
  sisu: {
    'a.ssm':
      '@title:→Café\n→:subtitle:→Menu\n\n@date:\n :published: 2024-03-09\n\n:A~→@title\n\n1~one→Été\n\n' +
      'A naïve word,~{ Noté. }~\nin two lines.\n={ word }\n\n_*→Item\n\nAside ~#\n\npoem{\n\nOne\nverse\n\nTwo\n\n}poem\n\n' +
      'table{ c2; 50; 50;\n\na\nb\n\nc\nd\n\n}table\n\n``` code\nx\n```\n\n<<→pièce.ssi\n',
    'pièce.ssi': '1~→Suite\n\nDéjà.\n',
    '_sisu/sisu_document_make': "@make:\n :substitute: /Suite/,'Après'\n",
  },
  spine: {
    'a.sst':
      '# SiSU 8.0\n\ntitle:\n  main: Café\n\ndate:\n  published: 2024-03-09\n\nA~ @title\n\n1~ Été\n\nA naïve word.\n',
  },
  muse: {
    'a.muse':
      '#title→Café\n#date→2024-03-09\n\n* Été\n\nA naïve word,[1]\nin two lines.\n\n -→Item\n -→Other\n\n' +
      'a→|→b\nc→|→d\n\n> One\n> verse\n\n<quote>\nSaid.\n</quote>\n\n<example>\nx\n</example>\n\n----\n\n[1]→Noté.\n',
  },
  markdown: {
    'a.md':
      '---\ntitle:→Café\ndate: 2024-03-09\n---\n\n##→Été\n\nA naïve word.[^1]\n\n-→Item\n-→Other\n\n' +
      '|→a→|→b→|\n|---|---|\n| c | d |\n\n```\nx\n```\n\n[^1]:→Noté.\n',
  },
  html: {
    'a.html':
      '<html>\n<title>Café</title>\n<meta→name="date"→content="2024-03-09">\n\n<h2>Été</h2>\n\n<p>A naïve→word,\nin two lines.\n<ul>\n→<li>Item\n</ul>\n',
  },
  text: {
    'a.txt':
      'Café\n====\n\n1. Été\n\nA naïve word stands here, in a paragraph that is long enough to\nrun on for two lines.\n\n*→Item\n*→Other\n\n2. Suite\n\nDéjà.\n',
  },
  'tagged faq': {
    'a.dat': '<c>Été\n<q>Why→so?\n<a>A naïve word,\nin two lines.\n\n<c>Été\n<q>And?\n<a>Déjà.\n',
    'aheader.html': '<title>Café</title>\n<p>Entrée.\n',
  },
  'one-line faq': { 'a.dat': 'Été|Why→so?|A naïve word.\n\nÉté|And?|Déjà.\n' },
  planfacile: {
    'a.plf':
      '#standard\n#define{title}{Café}\n#define{date}{2024-03-09}\n\n#idea{b}Suite#text\nDéjà#dep{1}{é}{}{}.\n#end\n\n' +
      '#idea{é}Été#text\nA naïve→word,\nin two lines.\n\nMore.\n#end\n',
  },
  book: {
    'a.book': 'version: 1\ntitle:→Café\ndate: 2024-03-09\n\ncontents:\n  - pièce.md\n',
    'pièce.md': '# Été\n\nA naïve word.\n',
  },
  linkbat: {
    'a.xml':
      '<KnowledgeUnit>\n<Attributes>\n→<Type>Page</Type>\n<Title>Été</Title>\n' +
      '<Text>A naïve→word,\nin two lines.\n\nDéjà.</Text>\n</Attributes>\n</KnowledgeUnit>\n',
  },
  json: { 'a.json': json },
  configuration: {
    'a.md': '# Été\n\nA naïve word.\n',
    'pincite.config.yaml': 'version: 1\n\nmetadata:\n  publisher:→Société\n',
  },
  translation: {
    'a.md': '# Summer\n\nA word.\n',
    'a~fr.po':
      'msgid ""\nmsgstr ""\n"Language: fr\\n"\n\nmsgctxt→"1"\nmsgid "Summer"\nmsgstr→"Été"\n\n' +
      'msgctxt "2"\nmsgid "A word."\nmsgstr ""\n"A naïve "\n"word."\n',
  },
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const dated = (date) => ({ text: (text) => text.replace('2024-03-09', date) });
const KEYS =
  /(?<=^[@#]|^[ →]:|^ *)(?:(?:sub)?title|date|published|version|metadata|publisher|contents|main)\b|(?<=name=")date/gm;

const FORMS = {
  'a byte-order mark': { text: (text) => `\ufeff${text}` },
  'UTF-16': { bytes: (text) => utf16(`\ufeff${text}`) },
  'UTF-16, big-endian': { bytes: (text) => utf16(`\ufeff${text}`).swap16() },
  'UTF-16 without a mark': { bytes: utf16 },
  'Windows-1252 or Latin-1': { bytes: (text) => Buffer.from(text, 'latin1'), isGuessed: true },
  gzip: { bytes: (text) => gzipSync(text) },
  CRLF: { text: (text) => text.replaceAll('\n', '\r\n') },
  'lone CR': { text: (text) => text.replaceAll('\n', '\r') },
  // Code keeps its spaces.
  'trailing spaces': { text: (text) => text.replace(/(?<!^x)\n/gm, '  \n') },
  'blank lines that hold spaces': { text: (text) => text.replaceAll('\n\n', '\n \t\n') },
  tabs: { text: (text) => text.replaceAll('→', '\t') },
  'no last line end': { text: (text) => text.trimEnd() },
  'decomposed accents': { text: (text) => text.normalize('NFD') },
  'decomposed file names': { name: (name) => name.normalize('NFD') },
  'an upper-case extension': {
    name: (name) => name.replace(/(?<=^a(?:~fr)?)\.\w+$/, (end) => end.toUpperCase()),
  },
  'spaces and accents in names': {
    name: (name) => `Mes écrits/${name.replace(/^a/, 'à la carte')}`,
    folder: 'Mes écrits',
  },
  'keys in upper case': { text: (text) => text.replace(KEYS, (key) => key.toUpperCase()) },
  '9 March 2024': dated('9 March 2024'),
  'March 9, 2024': dated('March 9, 2024'),
  '2024/3/9': dated('2024/3/9'),
  '9.3.2024': dated('9.3.2024'),
};

const same = (value) => value;

async function read(files, { name = same, text = same, bytes = same, folder = '' } = {}) {
  const saved = Object.entries(files).map(([path, content]) => [
    name(path),
    bytes(text(content).replaceAll('→', ' ')),
  ]);
  const cwd = join(scratch(Object.fromEntries(saved)), folder);
  const { options } = await loadProject({ cwd, toolchain });
  const documents = [];
  const rules = new Set();
  for (const source of options.sources) {
    const { document, diagnostics } = await readDocument(source, options);
    for (const { rule } of diagnostics.list()) rules.add(rule);
    const { publisher, dates } = document?.metadata ?? {};
    documents.push({
      publisher,
      dates: dates?.map(({ value }) => isoDate(value)),
      passages: document?.passages.map(
        (each) => `${each.ocn} ${each.node.type} ${passageText(each)}`,
      ),
      notes: document?.notes.length,
    });
  }
  return { documents, rules: [...rules] };
}

/** SiSU 7 itself misreads these forms of the markup, and a warning tells the author so. */
const MISREAD_BY_SISU = {
  sisu: ['CRLF', 'lone CR', 'trailing spaces', 'blank lines that hold spaces'],
  spine: ['lone CR'],
};

describe.for(Object.entries(PROJECTS))('%s', ([markup, files]) => {
  test.for(Object.entries(FORMS))('with %s', async ([name, form]) => {
    const clean = await read(files);
    expect(JSON.stringify(clean.documents)).toContain('A naïve word');
    expect(clean.rules).toEqual([]);
    const { documents, rules } = await read(files, form);
    expect(documents).toEqual(clean.documents);
    const otherwise = MISREAD_BY_SISU[markup]?.includes(name) ? ['numbered-otherwise'] : [];
    expect(rules).toEqual(form.isGuessed ? ['guessed-encoding'] : otherwise);
  });
});
