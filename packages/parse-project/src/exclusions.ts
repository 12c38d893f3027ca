/** Lists of patterns as in `.gitignore`, where the last that matches decides. */
import type { Reporter } from '@pincite/model';
import picomatch from 'picomatch';
import type { Setting } from './settings.js';

/** Each run of stars multiplies the time that a pattern can take. */
const MOST_WILDCARDS = 3;
const LONGEST_PATTERN = 300;

interface Rule {
  keeps: boolean;
  matches(path: string): boolean;
}

function ruleOf(line: string): Rule {
  const pattern = line.replace(/^!/, '').replace(/\/$/, '');
  const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
  // Brackets and bars would be read as those of a regular expression.
  const plain = glob.replace(/[()|]/g, '\\$&');
  const options = { noextglob: true, nobrace: true };
  return { keeps: line.startsWith('!'), matches: picomatch([plain, `${plain}/**`], options) };
}

function rulesOf({ text = '', place }: Setting, report: Reporter): Rule[] {
  const lines = text.split('\n').map((line) => line.replace(/(?:^|\s)#.*/, '').trim());
  return lines
    .filter((line) => /[^!/]/.test(line))
    .flatMap((line) => {
      const wildcards = line.match(/\*+/g)?.length ?? 0;
      if (wildcards <= MOST_WILDCARDS && line.length <= LONGEST_PATTERN) return ruleOf(line);
      const reason = `A pattern with over ${MOST_WILDCARDS} wildcards or ${LONGEST_PATTERN} characters excludes nothing`;
      report.warn('bad-pattern', reason, place);
      return [];
    });
}

/** `always` is a pattern that stands before those of the settings. */
export function exclusionTest(
  always: string,
  settings: readonly Setting[],
  report: Reporter,
): (path: string) => boolean {
  const rules = [ruleOf(always), ...settings.flatMap((each) => rulesOf(each, report))];
  return (path) => rules.findLast(({ matches }) => matches(path))?.keeps === false;
}
