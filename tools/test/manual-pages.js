import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from 'test-support';

/** The pages of the manual, as paths from the root of the checkout. */
export const manualPages = () =>
  readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path.replaceAll(sep, '/')}`)
    .sort();
