// Makes odd SiSU texts, the same for the same seed. In them, `W` stands for a word.
import { randomFrom } from '../fuzz/mutate.js';
import { INCLUDED } from './frame.js';

const SPACES = [
  ' ',
  '  ',
  '\t',
  '\r',
  '\f',
  '\v',
  '\u00a0',
  '\u2003',
  '\u3000',
  '\u200b',
  '\ufeff',
];
const LINE_STARTS = [
  ...['_* ', '_1* ', '_1 ', '_2 ', '_0_1 ', '__1 ', '_1! ', '!_ ', '# ', '_# ', '#1 '],
  ...['% ', '%% ', '%', '@W: ', ':W: ', '2~ ', '2~W ', '2~W- ', '1~ ', '2~W', '7~ '],
  ...['_2* ', '_9 ', '_10 ', '_0 ', '_1_2 ', '_1 # ', '2~? ', '1~W ', '2~!W ', '<:i1> '],
];
const LONE_MARKERS = [
  ...'# ## % %% . ... - -- * *** { } _ _* _1 !_ _# ~# -# ~ = | \\\\ <br> @W:'.split(' '),
  ...['* * *', '-..-', '=\\\\=', '-\\\\-', '<:pb>', '--~#', '---#', '--+#', '={W}', '={W:W;W}'],
  ...['<< plain.ssi', '<< headed.ssi', '<< {plain.ssi}', '<<plain.ssi', '<:pn>', '<:br>'],
  ...['----', '___', '===', '. . .', '# # #', '\u2014', '&nbsp;', '={\n W;\n W\n}'],
  ...[
    '{ a.png 10x10 }image',
    'https://example.org/',
    '_1 -..-',
    '_* ...',
    '_1 #',
    '2~ #',
    '2~W ***',
  ],
];
const INLINES = [
  ...['*{W}*', '/{W W}/', '#{W}#', '*W*', '*{W', 'W}*', '{W}', '{ W }https://example.org/'],
  ...['~{ W }~', '~{* W }~', '~[* W ]~', '~[+ W ]~', '{~^ W }https://example.org/', '~{ W', 'W }~'],
  ...['~#', '-#', 'W-#W', '\\~#', '\\\\', '<br>', '&nbsp;', '*~W', '%', '#', '|', '={W}'],
  ...['~{** W }~', '~{+ W }~', '~{W}~', '\\~{ W }~', '~\\{ W }~', '#{~{ W }~}#', '-..-'],
  ...['{ W }#name', '{ a.png 10x10 }image', 'https://example.org/a-#b', '_https://example.org/'],
];
const BLOCKS = ['code', 'poem', 'group', 'block', 'code', 'poem', 'group', 'alt', 'box'];
const CODE_OPTIONS = ['.js', '(numberlines)'];
const TIC_OPENERS = ['```', '``` quote', '``` quote', '```code', '``` js'];
const PIPE_TABLES = ['{table 50; 50}', '{table~h 50; 50}', '{table(h 50, 50)}'];
const TABLES = ['table{ c2; 50; 50;', 'table{~h c2; 50; 50;', 'table(c2: 50, 50){'];
/** A level that is skipped stops SiSU, so these come with the levels that they need. */
const OUTLINES = [':B~ W\n\n1~ W', 'B~? W\n\n1~ W', 'B~ W\n\nC~ W\n\n1~ W', '2~ W\n\n3~ W\n\n4~ W'];

class Generator {
  constructor(seed) {
    this.random = randomFrom(seed);
  }

  pick(items) {
    return items[this.random(items.length)];
  }

  /** Gives what `make` makes once in `times`, and else nothing. */
  rarely(times, make) {
    return this.random(times) === 0 ? make() : '';
  }

  some(most, make, between) {
    let text = make();
    for (let left = this.random(most); left > 0; left--) text += between() + make();
    return text;
  }

  space = () => this.pick(SPACES);
  lineEnd = () => `${this.rarely(8, this.space)}\n`;
  gap = () => `${this.lineEnd()}${this.rarely(8, this.space)}\n${this.rarely(8, () => '\n')}`;
  /** Mostly a blank line, but at times only a line end. */
  separator = () => (this.random(6) === 0 ? this.lineEnd() : this.gap());

  line = () => {
    const indent = this.rarely(12, this.space);
    if (this.random(4) === 0) return indent + this.pick(LONE_MARKERS);
    const start = this.rarely(3, () => this.pick(LINE_STARTS));
    return `${indent}${start}W${this.rarely(3, () => ` ${this.pick(INLINES)}`)}${this.rarely(3, () => ' W')}`;
  };

  paragraph = () => this.some(this.random(3) === 0 ? 3 : 1, this.line, this.lineEnd);

  block = () => {
    const name = this.pick(BLOCKS);
    const body = this.some(2, this.random(20) === 0 ? this.block : this.paragraph, this.gap);
    const opener = name + (name === 'code' ? this.rarely(3, () => this.pick(CODE_OPTIONS)) : '');
    if (this.random(3) === 0) return `\`\`\` ${opener}\n${body}\n\`\`\``;
    const closer = this.random(30) === 0 ? '' : `}${name}`;
    return `${opener}{${this.separator()}${body}${this.separator()}${closer}`;
  };

  quotation = () => `${this.pick(TIC_OPENERS)}\n${this.some(3, this.paragraph, this.gap)}\n\`\`\``;

  table = () => {
    if (this.random(2) === 0) return `${this.pick(PIPE_TABLES)}\nW | W\nW | ${this.line()}`;
    const cell = () => this.rarely(2, this.line) || 'W';
    return `${this.pick(TABLES)}${this.separator()}W\n${cell()}\n\nW\n${cell()}${this.separator()}}table`;
  };

  outline = () => `\n${this.pick(OUTLINES)}\n`;

  pairedNote = () => `W~^ W${this.separator()}^~ W`;

  unit = () => {
    const { block, quotation, table, pairedNote, outline } = this;
    const rare = [block, block, block, quotation, table, pairedNote, outline];
    return (rare[this.random(18)] ?? this.paragraph)();
  };

  probe() {
    const text = this.some(3, this.unit, this.separator);
    // Windows line ends after the opener of such a table stop SiSU, which costs many runs to find.
    const isWindows = this.random(12) === 0 && !text.includes('{table');
    const ended = isWindows ? `${text.replaceAll(/\r?\n/g, '\r\n')}\r` : text;
    return this.rarely(12, () => INCLUDED) + ended;
  }
}

export const probeFrom = (seed) => new Generator(seed).probe();
