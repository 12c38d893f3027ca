import { compile, type Document, type Root, SILENT } from '@pincite/model';
import { characters, numbers, structure } from './awkward.js';
import { everyNode, images } from './every-node.js';
import { generatedTree } from './generated.js';
import { generatedKind } from './generated-kinds.js';
import {
  callouts,
  figures,
  formulas,
  listNumbers,
  listsOfFigures,
  mixedDirections,
  mixedLanguages,
  spans,
} from './kinds.js';
import { arabic, hindi, japanese, polish } from './languages.js';
import { root } from './nodes.js';
import { readPicture } from './pictures.js';

export interface Sample {
  /** Safe as a file name. */
  name: string;
  /** Compiles it afresh. */
  document(): Document;
}

/** The samples are faulty on purpose, and what `compile` says of that is not the format's doing. */

function sample(name: string, tree: () => Root): Sample {
  return {
    name,
    document: () => compile(tree(), { report: SILENT, id: name, readImage: readPicture }),
  };
}

export const samples: readonly Sample[] = [
  sample('every-node', everyNode),
  sample('images', images),
  sample('characters', characters),
  sample('structure', structure),
  sample('numbers', numbers),
  sample('japanese', japanese),
  sample('arabic', arabic),
  sample('hindi', hindi),
  sample('polish', polish),
  sample('empty', () => root({})),
];

/** These stand apart from `samples`, so that a format that knows no kind of content still passes. */
export const kindSamples: readonly Sample[] = [
  sample('formulas', formulas),
  sample('figures', figures),
  sample('lists-of-figures', listsOfFigures),
  sample('callouts', callouts),
  sample('spans', spans),
  sample('list-numbers', listNumbers),
  sample('mixed-languages', mixedLanguages),
  sample('mixed-directions', mixedDirections),
];

/** A document of random shape. The same seed always gives the same one. */
export function generatedSample(seed: number): Sample {
  return sample(`generated-${seed}`, () => generatedTree(seed));
}

/** As `generatedSample`, with formulas, figures and the other kinds among its nodes. */
export function generatedSampleWithKinds(seed: number): Sample {
  return sample(`generated-kinds-${seed}`, () => generatedTree(seed, generatedKind));
}
