/** Tells someone who builds a folder that it is the project of another tool. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathFrom } from '@pincite/source';
import type { Toolchain } from '../common/toolchain.js';

export interface ProjectFile {
  /** Absolute. */
  file: string;
  /** The parser, if the file's name alone would choose another. */
  markup: string | undefined;
}

/** The project file in a folder. One that is no document by itself comes first. */
export function projectFileIn(folder: string, toolchain: Toolchain): ProjectFile | undefined {
  const found = toolchain.parsers.flatMap(({ name, fileNames = [] }) =>
    fileNames
      .map((each) => join(folder, each))
      .filter((file) => existsSync(file))
      .map((file) => ({ file, markup: toolchain.isMarkedUp(file) ? name : undefined })),
  );
  return found.find(({ markup }) => !markup) ?? found[0];
}

/** The folder may also be the one that holds a project's texts, as `docs` and `src` do. */
export function adviceOn(folder: string, cwd: string, toolchain: Toolchain): string | undefined {
  const own = projectFileIn(folder, toolchain);
  const above = /[\\/](?:docs|src)$/.test(folder)
    ? projectFileIn(join(folder, '..'), toolchain)
    : undefined;
  const project = above && !above.markup ? above : own;
  if (!project) return undefined;
  const path = pathFrom(cwd, project.file);
  const command = `pincite build ${path}${project.markup ? ` --from ${project.markup}` : ''}`;
  return `Each file is built as a document of its own. "${command}" builds them as one book`;
}
