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
];
const LONE_MARKERS = [
  ...'# ## % %% . ... - -- * *** { } _ _* _1 !_ _# ~# -# ~ = | \\\\ <br> @W:'.split(' '),
  ...['* * *', '-..-', '=\\\\=', '-\\\\-', '<:pb>', '--~#', '---#', '--+#', '={W}', '={W:W;W}'],
  ...['<< plain.ssi', '<< headed.ssi'],
];
const INLINES = [
  ...['*{W}*', '/{W W}/', '#{W}#', '*W*', '*{W', 'W}*', '{W}', '{ W }https://example.org/'],
  ...['~{ W }~', '~{* W }~', '~[* W ]~', '~[+ W ]~', '{~^ W }https://example.org/', '~{ W', 'W }~'],
  ...['~#', '-#', 'W-#W', '\\~#', '\\\\', '<br>', '&nbsp;', '*~W', '%', '#', '|', '={W}'],
];
const BLOCKS = ['code', 'poem', 'group', 'block'];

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
    if (this.random(3) === 0) return `\`\`\` ${name}\n${body}\n\`\`\``;
    const closer = this.random(30) === 0 ? '' : `}${name}`;
    return `${name}{${this.separator()}${body}${this.separator()}${closer}`;
  };

  table = () => {
    if (this.random(2) === 0) return `{table 50; 50}${this.separator()}W | W\nW | ${this.line()}`;
    return `table{ c2; 50; 50;${this.separator()}W\nW\n\nW\n${this.line()}${this.separator()}}table`;
  };

  pairedNote = () => `W~^ W${this.separator()}^~ W`;

  unit = () => {
    const rare = [this.block, this.block, this.block, this.table, this.pairedNote];
    return (rare[this.random(16)] ?? this.paragraph)();
  };

  probe() {
    const text = this.some(3, this.unit, this.separator);
    const ended = this.random(12) === 0 ? `${text.replaceAll('\n', '\r\n')}\r` : text;
    return this.rarely(12, () => INCLUDED) + ended;
  }
}

export const probeFrom = (seed) => new Generator(seed).probe();
