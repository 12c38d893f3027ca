/** Joins the calls of footnotes, `[1]` and `{1}`, with their definitions. */
import {
  type Block,
  type Division,
  type Inline,
  type Place,
  passageNodes,
  type Reporter,
  type Text,
} from '@pincite/model';

interface Definition {
  label: string;
  order: number;
  /** Holds the text where it was written, until a call takes it. */
  holder: Division;
  taken?: { blocks: Block[]; byNote: boolean; anchor?: string };
}

interface Call {
  node: Text;
  /** How many definitions came before it. */
  order: number;
  within: Definition | undefined;
}

/** The node is in the tree already, so it changes where it stands. */
function become(node: Text, replacement: Inline): void {
  Reflect.deleteProperty(node, 'value');
  Object.assign(node, replacement);
}

function keepInPlace({ label, holder }: Definition, report: Reporter): void {
  const reason = `Nothing calls the note ${label}, which stays where it is`;
  report.warn('unused-note', reason, holder.position);
  const [first] = holder.children;
  const mark: Text = { type: 'text', value: `${label} ` };
  if (first?.type === 'paragraph') first.children.unshift(mark);
  else holder.children.unshift({ type: 'paragraph', children: [mark], position: holder.position });
}

function callAgain(node: Text, { taken, order }: Definition): void {
  const [first] = passageNodes({ type: 'root', children: taken?.blocks ?? [] });
  if (!taken || !first) return;
  if (!taken.anchor) {
    taken.anchor = `footnote-${order + 1}`;
    first.anchors = [...(first.anchors ?? []), { name: taken.anchor }];
  }
  const link: Inline = { type: 'link', url: `#${taken.anchor}`, children: [] };
  become(node, { type: 'superscript', children: [link] });
}

/** Within a note, Amusewiki knows only the call of an editor's note from the author's. */
function countsInAmusewiki({ node, within }: Call): boolean {
  return !within || (within.label.startsWith('[') && node.value.startsWith('{'));
}

export class Notes {
  readonly #calls: Call[] = [];
  readonly #definitions: Definition[] = [];
  #within: Definition | undefined;

  /** Stays the text that it is, unless `resolve` finds its note. */
  call(label: string, position: Place): Text {
    const node: Text = { type: 'text', value: label, position };
    this.#calls.push({ node, order: this.#definitions.length, within: this.#within });
    return node;
  }

  define(label: string, position: Place, read: () => Block[]): Division {
    const holder: Division = { type: 'division', role: 'footnote', children: [], position };
    const outer = this.#within;
    this.#within = { label, order: this.#definitions.length, holder };
    this.#definitions.push(this.#within);
    holder.children = read();
    this.#within = outer;
    return holder;
  }

  resolve(report: Reporter, isAmusewiki: boolean): void {
    const pairs = this.#pairs().filter(([call]) => !isAmusewiki || countsInAmusewiki(call));
    for (const inNotes of [false, true]) {
      for (const [call, definition] of pairs) {
        if (Boolean(call.within) === inNotes) this.#join(call, definition, report);
      }
    }
    for (const definition of this.#definitions) {
      if (!definition.taken) keepInPlace(definition, report);
    }
  }

  /** A call means the next definition of its number, since chapters may each count from 1. */
  #pairs(): Array<[Call, Definition | undefined]> {
    const waiting = new Map<string, Definition[]>();
    for (const definition of this.#definitions.toReversed()) {
      const namesakes = waiting.get(definition.label) ?? [];
      namesakes.push(definition);
      waiting.set(definition.label, namesakes);
    }
    return this.#calls.map((call) => {
      const namesakes = waiting.get(call.node.value) ?? [];
      while (namesakes.length > 1 && (namesakes.at(-1)?.order ?? 0) < call.order) namesakes.pop();
      return [call, namesakes.at(-1)];
    });
  }

  #join({ node, within }: Call, definition: Definition | undefined, report: Reporter): void {
    const isSecondary = node.value.startsWith('{');
    if (!definition) {
      if (!isSecondary && this.#definitions.length > 0)
        report.warn('missing-note', `The note ${node.value} is not defined`, node.position);
    } else if (definition.taken) callAgain(node, definition);
    // Only a note that the text calls may call another, which rules out rings and long chains.
    else if (!within || within.taken?.byNote === false) {
      const children = definition.holder.children.splice(0);
      definition.taken = { blocks: children, byNote: Boolean(within) };
      become(node, { type: 'note', ...(isSecondary && { series: 'editor-plus' }), children });
    }
  }
}
