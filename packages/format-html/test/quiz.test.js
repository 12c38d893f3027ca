import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toHtml, toHtmlSegments } from '@pincite/format-html';
import { parseLinkbat } from '@pincite/parse-linkbat';
import { accessibilityFaults, browserPage, compiled, ROOT } from 'test-support';
import { expect, test } from 'vitest';

const TUTORIAL = readFileSync(join(ROOT, 'examples/en/first-season.xml'), 'utf8');

function pagesIn(format) {
  const { document, report } = compiled(TUTORIAL, { parse: parseLinkbat });
  return format(document, { report, name: 'test', options: {} });
}

test('only pages with a quiz have the script', () => {
  const scripted = pagesIn(toHtmlSegments).filter(({ content }) => content.includes('<script'));
  expect(scripted.map(({ content }) => content.includes('class="role-quiz"'))).toEqual([
    true,
    true,
  ]);
});

test(
  'a reader answers by keyboard, and is told why',
  { tags: 'slow' },
  async (context) => {
    const page = await browserPage(context);
    await page.setContent(pagesIn(toHtml)[0].content);
    const verdict = (index) => page.locator('.verdict').nth(index).textContent();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.getByRole('radio', { name: 'Carried by the stream' }).focus();
    await press('Space', 'Enter');
    expect(await verdict(0)).toMatch(/^Incorrect\s*The water will take you/);
    await press('ArrowDown', 'Enter');
    expect(await verdict(0)).toMatch(/^Correct\s*You can steer/);
    await page.getByRole('textbox').fill(' Fender');
    await press('Enter');
    expect(await verdict(1)).toMatch(/^Correct\s*It costs less/);
    await page.getByRole('radio', { name: 'False' }).focus();
    await press('Space', 'Tab', 'Enter');
    expect(await verdict(2)).toMatch(/^Correct/);
    expect(await page.locator('.role-quiz-answer').first().isVisible()).toBe(false);
    await page.locator('summary').first().press('Enter');
    expect(await page.locator('.role-quiz-answer').first().isVisible()).toBe(true);
    expect(await accessibilityFaults(page)).toEqual([]);
  },
  120_000,
);
