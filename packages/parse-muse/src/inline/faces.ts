/** Pairs the marks and tags that open and close faces. A mark that finds no partner stays as text. */
import { type FaceType, type Inline, type Place, type Text, walk } from '@pincite/model';

interface Opening {
  /** Stands in the output until its partner comes. */
  node: Text;
  index: number;
  /** Only one opening of a kind waits at a time, which bounds the nesting. */
  kind: string;
  tag?: OpenTag;
}

export interface OpenTag {
  name: string;
  /** Without one, the tags just go. */
  face: FaceType | undefined;
  place: Place;
  /** How often it was opened within itself. */
  repeats: number;
}

export class Faces {
  readonly nodes: Inline[] = [];
  #openings: Opening[] = [];
  /** Tags that overlap the face which is being closed, and go on after it. */
  readonly #interrupted: OpenTag[] = [];

  /** The language and direction of the text that is added now. */
  readonly phrase: Pick<Text, 'language' | 'direction'> = {};

  text(value: string): void {
    if (value) this.add({ type: 'text', value });
  }

  /** Returns the node's index. */
  add(node: Inline): number {
    const { language, direction } = this.phrase;
    if (language || direction) {
      walk(node, (each) => {
        if (each.type !== 'text' || each.position) return;
        if (language) each.language ??= language;
        if (direction) each.direction ??= direction;
      });
    }
    return this.nodes.push(node) - 1;
  }

  open(kind: string, written: string): void {
    const node: Text = { type: 'text', value: written };
    this.#openings = this.#openings.filter((each) => each.kind !== kind);
    this.#openings.push({ node, kind, index: this.add(node) });
  }

  openTag(tag: OpenTag): void {
    const outer = this.#tagNamed(tag.name);
    const node: Text = { type: 'text', value: '' };
    if (outer) outer.repeats++;
    else this.#openings.push({ node, kind: tag.name, tag, index: this.nodes.push(node) - 1 });
  }

  /** False if the tag is not open. */
  closeTag(name: string): boolean {
    const tag = this.#tagNamed(name);
    if (!tag?.repeats) return this.close(name, tag?.face);
    tag.repeats--;
    return true;
  }

  /** False if nothing of the kind is open. */
  close(kind: string, face: FaceType | undefined): boolean {
    const opening = this.#reach((each) => each.kind === kind);
    if (!opening) return false;
    this.#openings.pop();
    opening.node.value = '';
    this.#wrap(opening, face);
    this.#resume();
    return true;
  }

  /** Closes as much as `count` asterisks can, and returns how many are left. */
  closeStars(count: number): number {
    let left = count;
    while (left > 0) {
      const opening = this.#reach(({ kind }) => kind.startsWith('*'));
      if (!opening) break;
      const used = Math.min(left, opening.node.value.length, 2);
      this.#wrap(opening, used === 2 ? 'strong' : 'emphasis');
      opening.node.value = opening.node.value.slice(used);
      if (opening.node.value === '') this.#openings.pop();
      left -= used;
    }
    this.#resume();
    return left;
  }

  /** Ends the tags that are still open. */
  finish(): { nodes: Inline[]; unclosed: OpenTag[] } {
    this.#unwind(0);
    return { nodes: joined(this.nodes), unclosed: this.#interrupted };
  }

  #tagNamed(name: string): OpenTag | undefined {
    return this.#openings.find(({ kind }) => kind === name)?.tag;
  }

  /** Gives up the marks from `level` on, and ends the tags among them. */
  #unwind(level: number): void {
    for (const opening of this.#openings.splice(level).reverse()) {
      if (!opening.tag) continue;
      this.#wrap(opening, opening.tag.face);
      this.#interrupted.unshift(opening.tag);
    }
  }

  #resume(): void {
    for (const tag of this.#interrupted.splice(0)) this.openTag(tag);
  }

  /** Finds the latest such opening, and unwinds those after it. */
  #reach(isWanted: (opening: Opening) => boolean): Opening | undefined {
    const level = this.#openings.findLastIndex(isWanted);
    if (level >= 0) this.#unwind(level + 1);
    return this.#openings[level];
  }

  #wrap({ index }: Opening, type: FaceType | undefined): void {
    if (!type) return;
    const children = joined(this.nodes.splice(index + 1));
    if (children.length > 0) this.nodes.push({ type, children });
  }
}

/** Text that has a position is the call of a note, and stays apart. */
const canJoin = (one: Text, other: Text): boolean =>
  !one.position &&
  !one.ruby &&
  !other.ruby &&
  one.language === other.language &&
  one.direction === other.direction;

function joined(nodes: Inline[]): Inline[] {
  const result: Inline[] = [];
  for (const node of nodes) {
    const last = result.at(-1);
    if (node.type !== 'text' || node.position) result.push(node);
    else if (last?.type === 'text' && canJoin(last, node)) last.value += node.value;
    else if (node.value) result.push(node);
  }
  return result;
}
