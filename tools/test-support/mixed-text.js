// Short Markdown documents in several languages and directions, for the tests of formats.
const inLanguage = (language, text) => `---\ntitle: T\nlang: ${language}\n---\n\n${text}\n`;

export const MIXED = {
  english: inLanguage(
    'en',
    `The inscription reads:

> أشعل الحارس المصباح عند الغروب، ثم كتب عن Fresnel في السجل!

<p dir="rtl">השומר הדליק את המנורה, and then slept!</p>`,
  ),
  hebrew: inLanguage(
    'he',
    `השומר הפעיל את \`lamp.start()\` לפי ההוראות.

This whole paragraph is in English, and ends with a full stop.`,
  ),
  languages: inLanguage(
    'en',
    `He said <span lang="fr">à bientôt</span>, and wrote <span lang="ja">直骨海</span>.

<blockquote lang="de"><p>Der Wärter schläft.</p></blockquote>`,
  ),
  japanese: inLanguage('ja', '<ruby>番人<rt>ばんにん</rt></ruby>は*大切*な規則である。'),
  lists: `<ol><li>Speed<li value="7">Mooring<li>Fees</ol>
<ol reversed><li>Third<li>Second<li>First</ol>
<ol style="list-style-type:lower-alpha"><li>Ay<li>Bee</ol>`,
};

export const FIGURES = `---
title: T
lot: true
---

| Wave | Height |
| ---- | ------ |
| Moon | 1.9 m  |

: The largest wave. {#tbl:waves}

\`\`\`{#lst:height .python caption="The height."}
h = 1
\`\`\`
`;
