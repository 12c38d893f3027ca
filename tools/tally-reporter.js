import { writeFileSync } from 'node:fs';

const isLeftOut = (test) => !process.env.TEST_ALL && test.tags.includes('slow');

/** Ends a test run on one line of totals. In CI a skipped test counts as failed. */
export default class TallyReporter {
  onTestRunEnd(modules, unhandledErrors) {
    const states = modules
      .flatMap((module) => [...module.children.allTests()])
      .filter((test) => !isLeftOut(test))
      .map((test) => test.result().state);
    const count = (state) => states.filter((each) => each === state).length;
    const broken = modules.filter((module) => module.errors().length > 0).length;
    const skipped = count('skipped');
    const failed =
      count('failed') + broken + unhandledErrors.length + (process.env.CI ? skipped : 0);
    if (failed > 0) process.exitCode = 1;
    const skips = skipped > 0 && !process.env.CI ? `, ${skipped} skipped` : '';
    // On exit, so that it follows everything the other reporters print.
    process.once('exit', () =>
      writeFileSync(1, `${count('passed')} passed, ${failed} failed${skips}\n`),
    );
  }
}
