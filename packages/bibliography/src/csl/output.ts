/** Reads the engine's HTML as inline nodes. The engine has escaped all text, so each tag is its own. */
import type { FaceType, Inline } from '@pincite/model';

const FACES: Array<[RegExp, FaceType]> = [
  [/^<(?:i|em)>|font-style:(?:italic|oblique)/, 'emphasis'],
  [/^<b>/, 'strong'],
  [/^<sup>/, 'superscript'],
  [/^<sub>/, 'subscript'],
  [/text-decoration:underline/, 'underline'],
];
/** These turn a face off, as for a title within a title. */
const RESETS: Array<[RegExp, FaceType]> = [
  [/font-style:normal/, 'emphasis'],
  [/font-weight:normal/, 'strong'],
];

/** Text, with the faces that are in force on it and the id of the work that it cites. */
export interface Run {
  text: string;
  faces: FaceType[];
  id?: string | undefined;
}

function within(outer: Run, tag: string): Run {
  const faceIn = (table: typeof FACES) => table.find(([pattern]) => pattern.test(tag))?.[1];
  const [added, removed] = [faceIn(FACES), faceIn(RESETS)];
  const faces = outer.faces.filter((face) => face !== removed && face !== added);
  const id = /^<cite (\w+)>/.exec(tag)?.[1] ?? outer.id;
  return { text: '', faces: added ? [...faces, added] : faces, id };
}

export function runsOf(html: string): Run[] {
  const outside: Run = { text: '', faces: [] };
  const open: Run[] = [];
  const runs: Run[] = [];
  // The parts of an entry, such as its number, are blocks that we run together.
  const spaced = html
    .replace(/<\/?div[^<>]*>/g, ' ')
    .replace(/[ \n]+/g, ' ')
    .trim();
  for (const [token] of spaced.matchAll(/<[^<>]*>|[^<]+/g)) {
    const format = open.at(-1) ?? outside;
    if (token.startsWith('</')) open.pop();
    else if (token.startsWith('<')) open.push(within(format, token));
    else {
      const text = token.replace(/&#(\d{1,5});/g, (_, code) => String.fromCharCode(Number(code)));
      const last = runs.at(-1);
      if (last && last.id === format.id && `${last.faces}` === `${format.faces}`) last.text += text;
      else runs.push({ ...format, text });
    }
  }
  return runs;
}

/** Neighbours that share a face share its node. `inlinesOf` gives the nodes for the text of a run. */
export function nodesOf(runs: Run[], inlinesOf: (run: Run) => Inline[]): Inline[] {
  const nodes: Inline[] = [];
  for (const run of runs) {
    let siblings = nodes;
    for (const type of run.faces) {
      const last = siblings.at(-1);
      const face = last?.type === type ? last : { type, children: [] };
      if (face !== last) siblings.push(face as Inline);
      siblings = face.children;
    }
    for (const node of inlinesOf(run)) siblings.push(node);
  }
  return nodes;
}
