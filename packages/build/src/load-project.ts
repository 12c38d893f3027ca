import { isImport } from './fetching/names.js';
import { loadLocal, type Project, type ProjectRequest } from './project/project.js';

/** Reads the configuration, if there is one, and finds the sources. Throws `Faults` for a wrong one. */
export async function loadProject(request: ProjectRequest): Promise<Project> {
  if (!request.locations?.some((each) => isImport(each, request.cwd))) return loadLocal(request);
  return (await import('./fetching/load.js')).loadWithImports(request);
}
