/** Brings the notes that one file of a book holds to their calls in earlier files. */
import {
  type Block,
  type BookNotes,
  type Division,
  decodeReference,
  type Link,
  type Note,
  type Root,
  rewriteInlines,
} from '@pincite/model';
import { pathFrom } from './paths.js';

/** As much of a parsed file as this needs. */
interface ParsedFile {
  path: string;
  tree: Root;
}

interface Call {
  path: string;
  name: string;
  mark: string;
}

const isNote = (block: Block): block is Division =>
  block.type === 'division' && block.role === 'note';

export class NoteExchange {
  readonly #calls = new Map<Link, Call>();
  /** By the path of a file: the names that are called in it, each with its mark. */
  readonly #called = new Map<string, Map<string, string>>();

  /** What the parser of one file is given. */
  forFile(file: string): BookNotes {
    return {
      called: new Map(this.#called.get(file.normalize('NFC'))),
      addCall: (link, mark) => {
        const [reference = '', name = ''] = link.url.split('#').map(decodeReference);
        const path = pathFrom(file, reference);
        this.#calls.set(link, { path, name, mark });
        this.#called.set(path, (this.#called.get(path) ?? new Map()).set(name, mark));
      },
    };
  }

  /** Puts each note at its first call. Returns the files that held nothing but such notes. */
  moveNotes(files: readonly ParsedFile[]): Set<ParsedFile> {
    const emptied = new Set<ParsedFile>();
    const waiting = new Map<string, [Division, ParsedFile]>();
    for (const file of files) {
      const path = file.path.normalize('NFC');
      const notes = this.#called.has(path) ? file.tree.children.filter(isNote) : [];
      for (const note of notes) waiting.set(`${path}#${note.name}`, [note, file]);
    }
    const moved = new Set<Block>();
    for (const { tree } of waiting.size > 0 ? files : [])
      rewriteInlines(tree, (node) => {
        const [link] = node.type === 'superscript' ? node.children : [];
        const call = link?.type === 'link' ? this.#calls.get(link) : undefined;
        const [found] = (call && waiting.get(`${call.path}#${call.name}`)) ?? [];
        if (!call || !found || link?.type !== 'link') return undefined;
        // A later call stays a link, and `compile` gives it the note's mark.
        link.children = [];
        if (moved.has(found)) return undefined;
        moved.add(found);
        return [noteOf(found, call, link)];
      });
    for (const file of new Set([...waiting.values()].map(([, holder]) => holder))) {
      file.tree.children = file.tree.children.filter((block) => !moved.has(block));
      if (file.tree.children.length === 0) emptied.add(file);
    }
    return emptied;
  }
}

/** Numbered notes are counted anew. A letter or a star is kept. */
function noteOf({ children }: Division, { mark }: Call, { position }: Link): Note {
  const note: Note = { type: 'note', children, position };
  return /^\d+$/.test(mark) ? note : { ...note, series: 'asterisk', mark };
}
