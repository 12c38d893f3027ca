/** @module-tag slow */
import { pathToFileURL } from 'node:url';
import { toHtml } from '@pincite/format-html';
import { addMathml } from '@pincite/math';
import { SILENT } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { kindSamples, writeSample } from '@pincite/testing';
import { accessibilityFaults, browserPage, compiled, scratch } from 'test-support';
import { expect, test } from 'vitest';

const SUM = Array.from({ length: 30 }, (_, index) => `x_{${index}}`).join(' + ');

const TEXTS = {
  wide: `$$${SUM}$$ {#eq:sum}

Within a line, $${SUM}$, too.

$$\\begin{align} a &= b \\\\ c &= d \\end{align}$$

| ${'Superintendent | Takings | '.repeat(4)}
| ${'- | - | '.repeat(4)}
| ${'Rebuilt | 1 234 567 | '.repeat(4)}`,
  japanese: '---\nlang: ja\n---\n\nこれは*大切*な規則で、*Fresnel*の名がある。',
};

function fromMarkdown(name) {
  const { document } = compiled(TEXTS[name], { parse: parseMarkdown, path: 'test.md' });
  addMathml(document, { report: SILENT });
  return { name, document: () => ({ ...document, id: name }) };
}

const SAMPLES = [...kindSamples, ...Object.keys(TEXTS).map(fromMarkdown)];

/** The address of a folder that holds a page for each sample. */
async function published() {
  const files = await Promise.all(SAMPLES.map((sample) => writeSample(toHtml, sample)));
  const entries = files.flat().map(({ path, content }) => [path, content]);
  return pathToFileURL(scratch(Object.fromEntries(entries))).href;
}

const shows = (page, text) => page.getByText(text).evaluate((each) => each.checkVisibility());

test('details and tabs work by keyboard, by link and on paper, without script', async (context) => {
  const page = await browserPage(context, { javaScriptEnabled: false });
  const address = `${await published()}/callouts.html`;
  const panels = () =>
    Promise.all(
      ['Concealed reasoning', 'Hoist canvas', 'Ship oars'].map((each) => shows(page, each)),
    );
  await page.goto(address);
  expect(await panels()).toEqual([false, true, false]);

  await page.getByRole('radio', { name: 'Sailing' }).press('ArrowRight');
  expect(await panels()).toEqual([false, false, true]);
  await page.getByRole('radio', { name: 'Sailing' }).click();
  expect(await panels()).toEqual([false, true, false]);

  await page.emulateMedia({ media: 'print' });
  expect(await panels()).toEqual([true, true, true]);
  await page.emulateMedia({ media: 'screen' });

  await page.getByRole('link', { name: 'Inward' }).click();
  await expect.poll(panels).toEqual([false, false, true]);
  await page.getByRole('link', { name: 'Sailing' }).press('Enter');
  await expect.poll(panels).toEqual([false, true, false]);

  const id = await page.getByText('Concealed reasoning').getAttribute('id');
  await page.goto('about:blank');
  await page.goto(`${address}#${id}`);
  await expect.poll(panels).toEqual([true, true, false]);
  await page.locator('summary', { hasText: 'Folded' }).press('Enter');
  expect(await panels()).toEqual([false, true, false]);

  const number = await page.locator('summary .ocn').boundingBox();
  await page.mouse.click(number.x + number.width / 2, number.y + number.height / 2);
  await expect.poll(() => page.innerText(':target')).toContain('Folded summary');
});

test('on a phone every kind fits, numbers keep to the margin, and axe-core finds nothing', async (context) => {
  const page = await browserPage(context, { viewport: { width: 320, height: 640 } });
  const folder = await published();
  const visits = [...SAMPLES.map(({ name }) => [name, 'light']), ['callouts', 'dark']];
  const strayNumbers = () => {
    const { left, right } = document.querySelector('main').getBoundingClientRect();
    const isStray = (box) => (document.dir === 'rtl' ? box.right > left + 1 : box.left < right - 1);
    return [...document.querySelectorAll('.ocn')]
      .filter((each) => each.checkVisibility() && isStray(each.getBoundingClientRect()))
      .map(({ id }) => id);
  };
  for (const [name, colorScheme] of visits) {
    await page.emulateMedia({ colorScheme });
    await page.goto(`${folder}/${name}.html`);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(320);
    expect.soft(await page.evaluate(strayNumbers), name).toEqual([]);
    expect.soft(await accessibilityFaults(page), name).toEqual([]);
  }
}, 240_000);

test('wide formulas and tables scroll whole, and emphasis shows in Japanese', async (context) => {
  const page = await browserPage(context, { viewport: { width: 320, height: 640 } });
  const folder = await published();
  await page.goto(`${folder}/wide.html`);
  const scrolls = (all) => all.map((each) => each.scrollWidth > each.clientWidth);
  expect(await page.$$eval('.formula, .scrolls', scrolls)).toEqual([true, true, false, true]);
  const rightEdges = await page.$$eval('main, .equation-number, .math-number mtext', (all) =>
    all.map((each) => Math.round(each.getBoundingClientRect().right)),
  );
  expect(rightEdges).toEqual(Array(4).fill(rightEdges[0]));
  const lineCounts = await page.$$eval('th, td', (all) =>
    all.map((cell) => {
      const range = new Range();
      range.selectNodeContents(cell);
      return range.getClientRects().length;
    }),
  );
  expect(lineCounts).toEqual(Array(16).fill(1));

  await page.goto(`${folder}/japanese.html`);
  const looks = await page.$$eval('em', (all) =>
    all
      .map((each) => getComputedStyle(each))
      .map((each) => `${each.textEmphasisStyle} ${each.fontStyle}`),
  );
  expect(looks).toEqual(['dot normal', 'none italic']);
});
