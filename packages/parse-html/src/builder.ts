import { type Block, type Inline, type Place, placeAt, type Reporter } from '@pincite/model';
import {
  BLOCKS,
  type Content,
  type Element,
  HEADINGS,
  IGNORED,
  isKnown,
  names,
  VOID,
} from './elements.js';
import { type Tag, type TokenSink, tokenize } from './tokens.js';

const MOST_DEPTH = 160;
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

const CELL_SCOPE = names('table td th');
const TABLE_SCOPE = names('table');
const TABLE_PARTS = names('table tbody td tfoot th thead tr');
const PARAGRAPH = { closes: names('p'), within: BLOCKS };
const TERM = { closes: names('dd dt'), within: names('dl table') };
const CELL = { closes: names('caption td th'), within: TABLE_SCOPE };
const RUBY_PART = { closes: names('rb rp rt'), within: new Set([...BLOCKS, 'ruby']) };
const ROWS = { closes: names('caption colgroup tbody td tfoot th thead tr'), within: TABLE_SCOPE };

/** The open elements that a start tag ends, since their end tags may be left out. */
const IMPLIED_ENDS = new Map([
  ['a', { closes: names('a'), within: BLOCKS }],
  ['li', { closes: names('li'), within: names('dir menu ol table ul') }],
  ['option', { closes: names('option'), within: BLOCKS }],
  ['tr', { closes: names('caption colgroup td th tr'), within: TABLE_SCOPE }],
  ...Object.entries({ dd: TERM, dt: TERM, td: CELL, th: CELL }),
  ...Object.entries({ rb: RUBY_PART, rp: RUBY_PART, rt: RUBY_PART }),
  ...Object.entries({ tbody: ROWS, tfoot: ROWS, thead: ROWS }),
]);

function elementOf(
  name: string,
  attributes: ReadonlyMap<string, string>,
  position: Place,
  hosted: boolean,
): Element {
  return { type: 'element', name, attributes, children: [], position, hosted };
}

/** Nests tags as a browser would, near enough, in linear time and to a bounded depth. */
export class TreeBuilder {
  readonly root = elementOf('div', NO_ATTRIBUTES, placeAt(undefined, 1), true);
  readonly #report: Reporter;
  readonly #open: Element[] = [this.root];
  /** For each `open` that awaits its `close`, the depth to go back to. */
  readonly #hostDepths: number[] = [];
  #wasTooDeep = false;
  /** Whether any tag was read. Most Markdown has none. */
  hasTags = false;

  readonly #sink: TokenSink = {
    start: (tag) => this.#start(tag),
    end: (tag) => this.#end(tag),
    text: (value) => this.#text(value),
  };

  constructor(report: Reporter) {
    this.#report = report;
  }

  html(text: string, place: Place): void {
    tokenize(text, place, this.#report, this.#sink);
  }

  open(name: string, place: Place, attributes = NO_ATTRIBUTES): void {
    if (BLOCKS.has(name)) this.#closeImplied(PARAGRAPH);
    this.#hostDepths.push(this.#open.length);
    this.#push(elementOf(name, attributes, place, true));
  }

  wrap(place: Place, finish: (blocks: Block[]) => Block[]): void {
    this.#closeImplied(PARAGRAPH);
    this.#hostDepths.push(this.#open.length);
    this.#push({ ...elementOf('div', NO_ATTRIBUTES, place, true), finish });
  }

  close(): void {
    this.#open.length = Math.min(this.#open.length, this.#hostDepths.pop() ?? 1);
  }

  add(node: Inline): void {
    this.#siblings.push(node);
  }

  get #siblings(): Content[] {
    return (this.#open.at(-1) ?? this.root).children;
  }

  #text(value: string): void {
    const last = this.#siblings.at(-1);
    if (last?.type === 'characters') last.value += value;
    else this.#siblings.push({ type: 'characters', value });
  }

  #push(element: Element): void {
    if (this.#open.length <= MOST_DEPTH) {
      this.#siblings.push(element);
      this.#open.push(element);
      return;
    }
    if (BLOCKS.has(element.name)) this.#text('\n');
    if (this.#wasTooDeep) return;
    this.#wasTooDeep = true;
    const reason = `Markup is nested more than ${MOST_DEPTH} deep; below that, only its text is kept`;
    this.#report.warn('deep-nesting', reason, element.position);
  }

  #closeImplied({ closes, within }: typeof PARAGRAPH): void {
    for (let depth = this.#open.length - 1; depth > 0; depth--) {
      const element = this.#open[depth];
      if (!element || element.hosted) return;
      if (closes.has(element.name)) this.#open.length = depth;
      else if (within.has(element.name)) return;
    }
  }

  #isMarkup({ name }: Tag): boolean {
    return isKnown(name) || this.#open.some((each) => each.name === 'svg' || each.name === 'math');
  }

  #start(tag: Tag): void {
    const { name, position } = tag;
    if (!this.#isMarkup(tag)) {
      this.#report.warn(
        'unknown-tag',
        `<${name.slice(0, 40)}> is not HTML, and stays as text`,
        position,
      );
      this.#text(tag.written);
      return;
    }
    this.hasTags = true;
    const implied = IMPLIED_ENDS.get(name);
    if (implied) this.#closeImplied(implied);
    if (BLOCKS.has(name)) {
      this.#closeImplied(PARAGRAPH);
      this.#closeImplied({ closes: HEADINGS, within: BLOCKS });
    }
    const element = elementOf(name, tag.attributes, position, false);
    const isEmpty = VOID.has(name) || IGNORED.has(name) || tag.selfClosing;
    // In `<a href=/tides/>` and `<p/>`, old pages did not mean the slash to close anything.
    const holdsText = (name === 'a' && tag.attributes.has('href')) || name === 'p';
    if (isEmpty && !holdsText) this.#siblings.push(element);
    else this.#push(element);
  }

  #end(tag: Tag): void {
    const { name } = tag;
    if (!this.#isMarkup(tag)) {
      this.#text(tag.written);
      return;
    }
    if (!this.#closeNamed(name) && (name === 'p' || name === 'br')) {
      this.#siblings.push(elementOf(name, NO_ATTRIBUTES, tag.position, false));
    }
  }

  #closeNamed(name: string): boolean {
    const blockScope = TABLE_PARTS.has(name) ? TABLE_SCOPE : CELL_SCOPE;
    const scope = BLOCKS.has(name) ? blockScope : BLOCKS;
    const isMatch = (open: string): boolean =>
      open === name || (HEADINGS.has(name) && HEADINGS.has(open));
    const depth = this.#open.findLastIndex(
      (each) => each.hosted || isMatch(each.name) || scope.has(each.name),
    );
    const element = this.#open[depth];
    if (!element || element.hosted) return false;
    if (isMatch(element.name)) this.#open.length = depth;
    else if (scope === BLOCKS) this.#closeAround(name, depth);
    return isMatch(element.name);
  }

  /** In `<b><p>one</b> two`, the face ends but the paragraph goes on. */
  #closeAround(name: string, blockDepth: number): void {
    if (CELL_SCOPE.has(this.#open[blockDepth]?.name ?? '')) return;
    const outer = this.#open[blockDepth - 1];
    const block = this.#open[blockDepth];
    if (!outer || !block || outer.hosted || outer.name !== name) return;
    outer.children.pop();
    block.children = [{ ...outer, attributes: withoutNames(outer), children: block.children }];
    this.#open[blockDepth - 2]?.children.push(block);
    this.#open.length = blockDepth - 1;
    this.#open.push(block);
  }
}

function withoutNames({ attributes }: Element): ReadonlyMap<string, string> {
  return new Map([...attributes].filter(([key]) => key !== 'id' && key !== 'name'));
}
