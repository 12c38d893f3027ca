import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from 'test-support';

/** This page has a test of its own, since each of its steps builds on the one before. */
export const GETTING_STARTED = 'docs/guide/getting-started.md';

/** The pages of the manual, as paths from the root of the checkout. */
export const manualPages = () =>
  readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path.replaceAll(sep, '/')}`)
    .sort();

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The code blocks of a page that are to be run or saved. CONTRIBUTING.md says which those are. */
export function blocksOf(page) {
  return [...textOf(page).matchAll(/^```(\w*)(?: file=(\S+)| (not-run))?\n(.*?)^```$/gms)]
    .map(([, language, file, notRun, code], at, all) => {
      const isLeftOut = notRun || (language === 'sh' && /^(?:npm|npx|node) /m.test(code));
      return { language: isLeftOut ? 'text' : language, file, code, next: all[at + 1]?.[4] };
    })
    .filter(({ language, file }) => file || language !== 'text');
}

/** Splits a `console` block into its commands and what they print. */
export const transcriptOf = (code) => ({
  commands: code.match(/(?<=^\$ ).*\n/gm).join(''),
  output: code.replace(/^\$ .*\n/gm, ''),
});
