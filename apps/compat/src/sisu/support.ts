/** The files of `_sisu` and `~/.sisu` that are published as they are. */
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '@pincite/build';
import { SKINS } from './refusals.js';
import { supportFolders } from './settings.js';
import { tell, type Workspace, warn } from './workspace.js';

/** Hidden files stay behind, and so do symbolic links, which could publish any file of the user's. */
function filesUnder(folder: string, workspace: Workspace, within = ''): string[] {
  // Only the folder itself is followed, so a link within it cannot lead round in a circle.
  const stat = within === '' && workspace.choices.allowOutside ? statSync : lstatSync;
  const stats = stat(join(folder, within), { throwIfNoEntry: false });
  if (stats?.isSymbolicLink())
    warn(
      workspace,
      join(folder, within),
      'not-copied',
      `It is a symbolic link; put a copy in its place${within ? '' : ', or use --allow-outside'}`,
    );
  if (!stats?.isDirectory()) return stats?.isFile() ? [within] : [];
  return readdirSync(join(folder, within))
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => filesUnder(folder, workspace, join(within, name)));
}

function copy(kind: string, target: string, workspace: Workspace): number {
  const folders = supportFolders(workspace.base).map((folder) => join(folder, kind));
  // The nearest comes last, and so wins.
  const files = new Map(
    folders
      .toReversed()
      .flatMap((folder) => filesUnder(folder, workspace).map((path) => [path, folder])),
  );
  for (const [path, folder] of files)
    writeWhole(join(workspace.settings.output, target, path), readFileSync(join(folder, path)));
  return files.size;
}

export const copyImages = (workspace: Workspace): number => copy('image', '_sisu/image', workspace);
export const copyStyles = (workspace: Workspace): number => copy('css', '_sisu/css', workspace);

export function warnOfSkins(workspace: Workspace): void {
  for (const folder of supportFolders(workspace.base).map((each) => join(each, 'skin')))
    if (existsSync(folder)) warn(workspace, folder, 'skin', SKINS);
}

export function configure(workspace: Workspace): void {
  const { settings, run } = workspace;
  mkdirSync(settings.output, { recursive: true });
  const count = copyImages(workspace) + copyStyles(workspace) + copy('home', '', workspace);
  if (settings.file && settings.hasSearchForm) {
    const message =
      'Pages get no form for SiSU\'s search script. "sisu --webrick" has a search page, and "pincite build" one that needs no server';
    warn(workspace, settings.file, 'search-form', message);
  }
  tell(
    workspace,
    `Configured ${run.shown(settings.output)} (images, styles and home pages: ${count})`,
  );
}
