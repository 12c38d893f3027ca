// Documents that are written to make a compiler slow, or overflow its stack.
import { FORMULAS } from './hostile-formulas.js';

const OPENERS = 40_000;
const DEPTH = 20_000;
const MANY = 10_000;
const LONG = 200_000;

const many = (write, count = MANY) => Array.from({ length: count }, (_, n) => write(n)).join('');
const nested = (open, close = '') => `${open.repeat(DEPTH)}word${close.repeat(DEPTH)}`;
const stairs = (item) => many((n) => `${' '.repeat(n * 2)}${item} word\n`, 500);
const unit = (text) =>
  `<KnowledgeUnit><Attributes><Type>Page</Type><Title>T</Title><Text>${text}</Text></Attributes></KnowledgeUnit></KnowledgeUnits>`;
const words = (list) => list.split(' ').map((each) => each.replaceAll('␣', ' '));

/**
 * By markup: what opens a document; `openers`, which are repeated and never closed; `gaps`, whose
 * `…` becomes a long run of spaces; `deep` nesting; and `wide` documents with many of one thing.
 */
const MARKUPS = {
  sisu: {
    head: '@title: T\n\n:A~ @title\n\n1~ One\n\n',
    openers: words(
      '{ *{ /{ _{ "{ ^{ ,{ +{ -{ #{ !{ ~{ ~[* ~^␣ ={ *a␣ /a␣ _a␣ -a␣ \\ < *~ *~a␣ {a} {~^␣ }http://a ' +
        'http:// a@ a. ~# <:  poem{\n group{\n\n code{\n quote{\n\n table{\n ```\n {table␣ %␣\n',
    ),
    gaps: words(
      'a…b 1~…a…b _*…a {…a…b}#a ~{…a…b}~ a\n={…a…b:…c…d} a…\\\\…b <<…a…b {table(…a…b)}\na…b|c ' +
        'code(…a…b){ table{…a…b ```…a…b ```…a…` {a.png…a…b}image ^~…a…b 1~!biblio\n\nau:…a…b\nti:…a…b ' +
        '\0@title:…a…b\n…:subtitle:…a…b \0@creator:\n␣:author:…a…b \0@links:…{a…b}…c ' +
        '\0@make:\n␣:headings:…a…b\n␣:breaks:…a…b\n␣:substitute:…a…b\n␣:manpage:…a…b ' +
        '\0@classify:\n␣:topic_register:…a…b \0@date:\n␣:published:…a…b \0@rights:…a…b',
    ),
    deep: {
      faces: () => nested('*{/{', '}/}*'),
      notes: () => nested('~{ ', ' }~'),
      links: () => nested('{ ', ' }#1'),
      quotes: () => nested('quote{\n\n', '\n\n}quote'),
      bullets: () => many((n) => `_${(n % 9) + 1}* word\n\n`, 100),
      'index terms': () => `word\n={${nested('a:')}}`,
      pattern: () => `\0@make:\n :bold: /(x+x+)+y/\n\n1~ One\n\n${'x'.repeat(OPENERS)}`,
      'rescanning pattern': () => `\0@make:\n :bold: /x*y|x/\n\n${'x'.repeat(OPENERS)}`,
      'nested pattern': () => `\0@make:\n :bold: /${nested('(', ')')}/\n\nword`,
      'YAML header': () => `\0# SiSU 8.0\n\ntitle: ${nested('[', ']')}\n\nA~ T\n\nword`,
      'table columns': () => 'table{ c999999999; 50;\n\na\n\n}table',
      'index range': () => 'word\n={ a+999999999 }',
    },
    wide: {
      headers: () => `\0${many(() => '@title: T\n :subtitle: S\n\n@links: {a}#b\n\n')}word`,
      'header keys': () => `\0@creator:\n${many((n) => ` :role${n}: A\n`)}\nword`,
      authors: () => `\0@creator:\n :author: ${many((n) => `A${n}; `)}\n\nword`,
      topics: () =>
        `\0@classify:\n :topic_register: ${'a:'.repeat(DEPTH)}${'b|'.repeat(DEPTH)}c\n\nword`,
      substitutions: () =>
        `\0@make:\n :substitute: ${many((n) => `/a${n}/,'b' `, 3000)}\n\n${many(() => 'word\n\n')}`,
      'doubling substitutions': () => `\0@make:\n :substitute: ${"/a/,'aa' ".repeat(60)}\n\na`,
      headings: () => many(() => '1~same Same\n\n'),
      'inserted numbers': () => many(() => 'a\n% comment\nb\n\n', OPENERS),
      anchors: () => many(() => 'word *~same\n\n'),
      notes: () => many(() => 'a~{ note }~ '),
      'starred notes': () => many(() => 'a~{* note }~ '),
      'paired notes': () => `${many(() => 'a~^ ')}\n\n${many(() => '^~ note\n\n')}`,
      'broken links': () => many((n) => `{ a }#no${n} *~name${n}\n\n`),
      'index terms': () => many((n) => `word\n={ a:b${n}+${MANY}; c }\n\n`),
      cells: () => `{table 50; 50}\n${'a|'.repeat(LONG)}`,
      'ragged rows': () => `{table 50; 50}\n${'a|'.repeat(MANY)}\n${many(() => 'a\n')}`,
      lines: () => `group{\n${'a\n'.repeat(LONG)}}group`,
      verses: () => `poem{\n\n${many(() => 'a\n\n')}}poem`,
      items: () => many(() => '_# word\n\n'),
      references: () =>
        `${many((n) => `r${n}\n\n`)}1~!biblio\n\n${many((n) => `au: A\nti: T\nid: r${n}\nsn: S\n\n`, 3000)}`,
    },
  },
  muse: {
    head: '#title T\n\n',
    openers: words(
      '*a␣ **a␣ _a␣ =a␣ [[ [[a][ [1 {1 < <em> <code> <verbatim> <cite> <a␣b=" ~ | a␣::␣ http:// ' +
        '<quote>\n <example>\n <verse>\n <comment>\n {{{\n <literal>\n <math> <math>a</math>␣ <lisp> #a\n',
    ),
    gaps: words(
      'a…b *…a…b …-…a…b a…b␣::…c a…b␣|…c [[…a…b]] [1]…a…b <quote…a…b> >…a…b \0#title…a…b',
    ),
    deep: {
      faces: () => nested('<em>', '</em>'),
      quotes: () => nested('<quote>\n', '\n</quote>'),
      lists: () => nested(' - '),
      stairs: () => stairs(' -'),
      notes: () => `a[1]\n\n${many((n) => `[${n + 1}] b[${n + 2}][${n + 2}]\n\n`, 1000)}`,
    },
    wide: {
      directives: () => `\0${many((n) => `#key${n} a\n`)}\nword`,
      headings: () => many(() => '* Same\n\n'),
      anchors: () => many(() => '#same word\n\n'),
      notes: () => `${many(() => 'a[1] ')}\n\n[1] ${many(() => '*b* ', 2000)}`,
      cells: () => `${'a | '.repeat(LONG)}a`,
      lines: () => '> a\n'.repeat(LONG),
    },
  },
  markdown: {
    head: '# T\n\n',
    openers: words(
      '*a␣ _a␣ **a␣ ~~a␣ [ ![ [a]( [^ ^[ `a`` < <!-- <a␣b=" <b> & \\ $a␣ $$a␣ $a$␣ \\begin{align}\n {# www. a@ | <div>\n',
    ),
    gaps: words('a…b #…a…b -…a…b |a…b|\n|-…-| [a]:…b…c [^a]:…b…c ```…a…b \0---\ntitle:␣a…b\n---'),
    deep: {
      faces: () => nested('*a **b ', ' b** a*'),
      stars: () => nested('*', '*'),
      quotes: () => nested('> '),
      lists: () => nested('- '),
      stairs: () => stairs('-'),
      images: () => nested('![', '](a)'),
      ...FORMULAS,
      tags: () => nested('<blockquote>', '</blockquote>'),
      notes: () => `a[^0]\n\n${many((n) => `[^${n}]: b[^${n + 1}][^${n + 1}]\n\n`, 1000)}`,
      'front matter': () => `\0---\ntitle: ${nested('[', ']')}\n---\n\nword`,
      aliases: () =>
        `\0---\na0: &a0 x\n${many((n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`, 40)}---\n`,
    },
    wide: {
      'header keys': () => `\0---\n${many((n) => `key${n}: a\n`)}---\n\nword`,
      headings: () => many(() => '## Same {#same}\n\n'),
      notes: () => `${many(() => 'a[^1] ')}\n\n[^1]: ${many(() => '*b* ', 2000)}`,
      cells: () => `${'a|'.repeat(MANY)}\n${'-|'.repeat(MANY)}\n${many(() => 'a|\n')}`,
    },
  },
  html: {
    head: '<title>T</title>',
    openers: words(
      '< <a␣ <a␣b=" <!-- <![CDATA[ & &# <b> <a␣href=#a> </p> </b> <table> <td> <li> <h1> <pre>',
    ),
    gaps: words('a…b <p…a…b> <pre>a…b</pre> <h1>a…b</h1> <a␣href="a…b">c</a> <p␣style="a…b">c'),
    deep: {
      faces: () => nested('<b><i>', '</i></b>'),
      quotes: () => nested('<blockquote>', '</blockquote>'),
      lists: () => nested('<ul><li>', '</li></ul>'),
      definitions: () => nested('<dl><dd>'),
      tables: () => nested('<table><tr><td>'),
      spans: () => `<table>${'<tr><td colspan=999999 rowspan=999999>a'.repeat(50)}`,
    },
    wide: {
      headers: () => many((n) => `<meta name=author content=a${n}>`),
      headings: () => many(() => '<h2 id=same>Same</h2>'),
      attributes: () => `<p ${many((n) => `a${n}=b `, OPENERS)}>word`,
      cells: () => `<table><tr>${'<td>a'.repeat(LONG)}`,
    },
  },
  text: {
    head: 'T\n\n',
    openers: words('*a␣ _a␣ < [ http:// a@ 1. .␣ - =\n 1.␣a\n |'),
    gaps: words('a…b 1.…a…b …*…a…b Table␣of␣Contents\n\n1.␣a…b \0a…b\n\nv1.0,…a'),
    deep: { lists: () => nested('* '), stairs: () => stairs('*') },
    wide: {
      headings: () => many(() => 'Same\n====\n\nword\n\n'),
      contents: () =>
        `Table of Contents\n\n${many((n) => `${n + 1}. A\n`)}\n${many((n) => `${n + 1}. A\n\nword\n\n`)}`,
    },
  },
  faq: {
    head: '<c>C<q>Q?<a>',
    openers: words('<c> <q> <a> < <b> |'),
    gaps: words('a…b <c>a…b<q>a…b<a>c \0a…b|a…b?|c'),
    deep: { lists: () => nested('<ul><li>') },
    wide: { questions: () => many((n) => `<c>C${n % 2}<q>Same?<a>A\n`) },
  },
  planfacile: {
    head: '#standard\n',
    openers: words('{ # #a #a{ #comment{ #idea{a} #dep{ #define{ #end␣ \\'),
    gaps: words('a…b #idea{a…b}a…b#text␣a…b#end'),
    deep: {
      macros: () => `#define{a}{#1#}${nested('#a{', '}')}`,
      recursion: () => '#define{a}{#a #a}#a',
      doubling: () => `#define{a}{#1##1#}${'#a{'.repeat(30)}word${'}'.repeat(30)}`,
    },
    wide: {
      ideas: () => many((n) => `#idea{i${n}}T#text a#dep{1}{i${(n + 1) % 2000}}{}{}#end\n`, 2000),
    },
  },
  linkbat: {
    head: '<KnowledgeUnits>',
    openers: words('< & <!-- <KnowledgeUnit> <Text>'),
    gaps: [unit('a…b')],
    deep: {
      faces: () => unit(nested('<Glossary>', '</Glossary>')),
      entities: () =>
        `\0<!DOCTYPE KnowledgeUnits [<!ENTITY e0 "a">${many((n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`, 40)}]><KnowledgeUnits>${unit('&e40;')}`,
    },
    wide: { references: () => unit(many((n) => `<Glossary>a${n}</Glossary> `)) },
  },
  book: {
    head: 'version: 1\ntitle: T\ncontents: ',
    openers: words('[ { " &a␣'),
    gaps: words('[a…b]'),
    deep: { parts: () => nested('[{part: a, contents: ', '}]') },
    wide: { files: () => `[${many((n) => `no${n}.md, `)}]` },
  },
  bibtex: {
    head: '@book{a, title = {',
    openers: words(
      '{ $ \\ \\emph \\emph{ \\( $^ {\\it␣ \\url{ \\href{a} \\x{ `a <i> "a␣ \'a␣ }@a{b, \n@a{ },a= a␣ {a}',
    ),
    gaps: words('a…b}} a},…b…=…c…} a},author={a…b…and…c}} \0@…a…{…b…c…,'),
    deep: {
      braces: () => `${nested('{', '}')}}}`,
      faces: () => `${nested('\\emph{\\textbf{', '}}')}}}`,
      tags: () => `${nested('<i><b>', '</b></i>')}}}`,
      quotations: () => `${nested('“a ‘a ', '’”')}}}`,
      crossrefs: () => `A}}\n${many((n) => `@book{k${n}, crossref = {k${(n + 1) % 500}}}\n`, 500)}`,
    },
    wide: {
      'doubling strings': () =>
        `\0@string{s0 = "a "}\n${many((n) => `@string{s${n + 1} = s${n} # s${n}}\n`, 60)}${many((n) => `@book{k${n}, title = s60}\n`, 500)}`,
      'unclosed values': () => `${'{'.repeat(LONG)}}}`,
      names: () => `A}, author = {${many((n) => `A B${n} and `)}C}}`,
      'words of a name': () => `A}, author = {${many(() => 'de A-')}C}}`,
      fields: () => `A}, ${many((n) => `f${n} = {a}, `, LONG)}}`,
      'repeated keys': () => `A}}\n${many((n) => `@book{a, title = {${n}}}\n`)}`,
      works: () => `A}}\n${many((n) => `@book{k${n}, author = {A B${n}}, year = 2000}\n`, 500)}`,
      'works that look alike': () =>
        `A}}\n${many((n) => `@book{k${n}, author = {A${n} B and C D${n} and E F}, year = 2000}\n`, 300)}`,
      'identical works': () =>
        `A}}\n${many((n) => `@book{k${n}, author = {${'A B and '.repeat(50)}C D}, year = 2000}\n`, 300)}`,
    },
  },
  'csl-json': {
    head: '[{"id": "a", "title": ',
    openers: words('[ { " \\ {} \n{ "\\"'),
    gaps: words('"a…b"}]'),
    deep: { lists: () => `${nested('[', ']').replace('word', '1')}}]` },
    wide: { dates: () => `"A", "issued": {"date-parts": [${'[1],'.repeat(LONG)}[1]]}}]` },
  },
  'csl-yaml': {
    head: '- id: a\n  title: ',
    openers: words('[ { " &a␣'),
    gaps: words('a…b'),
    deep: { lists: () => nested('[', ']') },
    wide: {
      aliases: () => `&a0 [a]\n${many((n) => `  f${n}: &a${n + 1} [*a${n}, *a${n}]\n`, 60)}`,
    },
  },
  'csl-style': {
    head: '<style class="in-text" version="1.0">',
    openers: words('< <a> <a␣ &a <!--'),
    gaps: words('<a…b>'),
    deep: {
      groups: () =>
        `<citation><layout>${nested('<group>', '</group>')}</layout></citation></style>`,
    },
    wide: {
      'doubling macros': () =>
        `${many((n) => `<macro name="m${n}">${`<text macro="m${n + 1}"/>`.repeat(2)}</macro>`, 40)}<macro name="m40"/><citation><layout><text macro="m0"/></layout></citation></style>`,
      'long text': () =>
        `${many((n) => `<macro name="m${n}">${`<text macro="m${n + 1}"/>`.repeat(2)}</macro>`, 10)}<macro name="m10"><text value="${'a '.repeat(LONG)}"/></macro><citation><layout><text macro="m0"/></layout></citation></style>`,
    },
  },
  mdbook: {
    head: 'a = ',
    openers: words('[ {a= "'),
    gaps: [],
    deep: { lists: () => nested('[', ']') },
  },
  summary: {
    head: '',
    openers: words('-␣[ -␣[a]('),
    gaps: [],
    deep: { lists: () => stairs('-') },
    wide: { chapters: () => many((n) => `- [${n}]()\n`) },
  },
  mkdocs: {
    head: 'nav: ',
    openers: words('[ {a:␣'),
    gaps: [],
    deep: { lists: () => nested('[', ']') },
    wide: {
      aliases: () => `&a0 [a]\n${many((n) => `f${n}: &a${n + 1} [*a${n}, *a${n}]\n`, 60)}`,
      'many aliases': () => `&a https://a.example\n${many((n) => `f${n}: *a\n`)}`,
    },
  },
  quarto: {
    head: 'book: ',
    openers: words('[ {a:␣'),
    gaps: [],
    deep: { lists: () => nested('[', ']') },
  },
  json: {
    head: '',
    openers: words('[ {"a": "'),
    gaps: [],
    deep: { lists: () => nested('[', ']') },
  },
};

/** `{ markup, kind, name, write() }`. A text that starts with a zero byte brings its own head. */
export const CASES = Object.entries(MARKUPS).flatMap(([markup, { head, ...kinds }]) => {
  const { openers, gaps, deep, wide = {} } = kinds;
  const named = (list, write) =>
    list.filter(Boolean).map((each) => [JSON.stringify(each), () => write(each)]);
  const writers = {
    openers: named(openers, (opener) => opener.repeat(OPENERS)),
    gaps: named(gaps, (text) => text.replaceAll('…', ' '.repeat(LONG / 2))),
    long: named(['a', '1', '\n', '\u0301'], (character) => `a${character.repeat(LONG)}b`),
    deep: Object.entries(deep),
    wide: Object.entries(wide),
  };
  const headed = (text) => (text.startsWith('\0') ? text.slice(1) : head + text);
  return Object.entries(writers).flatMap(([kind, list]) =>
    list.map(([name, write]) => ({ markup, kind, name, write: () => `${headed(write())}\n` })),
  );
});
