import type { Document, Passage } from '@pincite/model';
import type { BuildOptions } from './setup/options.js';
import { BuildSetup } from './setup/setup.js';

/** Where a build with these options puts a passage: under the base URL, or from the site's root. */
export function passageAddress(
  document: Document,
  passage: Passage,
  options: BuildOptions,
): string {
  return (options.baseUrl ?? '') + new BuildSetup(options).addresses.passageUrls(document)(passage);
}
