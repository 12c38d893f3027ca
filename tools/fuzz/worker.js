// Takes one text at a time through the reference compiler's parsers and formats, in memory.
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';

const app = createRequire(new URL('../../apps/pincite/package.json', import.meta.url));
const fromApp = (name) => pathToFileURL(app.resolve(name)).href;
const { readDocument, sourceAt, Toolchain } = await import(
  new URL('../../packages/build/dist/index.js', import.meta.url)
);
const wiring = workerData.wiring.replace(/(?<=from ")@pincite[^"]+/g, fromApp);
const { plugins } = await import(`data:text/javascript,${encodeURIComponent(wiring)}`);
const toolchain = new Toolchain(plugins);
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** These two copy the files of a document, which a text in memory does not have. */
const COPIES = ['source', 'pod'];
/** Typesetting, and a run of makeinfo. */
const SLOW = /pdf$|^info$/;
/** The compiler typesets in a child process, whose processor time the sandbox would not count. */
const IN_PROCESS = { pdf: 'toPdf', 'slides-pdf': 'toSlidesPdf' };
const quiet = { warn() {}, error() {} };

function formatsFor(wanted) {
  if (Array.isArray(wanted)) return wanted.map((name) => toolchain.format(name));
  return toolchain.formats.filter(
    ({ name }) => !COPIES.includes(name) && (wanted === 'all' || !SLOW.test(name)),
  );
}

async function attempt({ file, root = ROOT, markup, content, formats }) {
  const source = { ...sourceAt(file, root), bytes: Buffer.from(content), markup };
  parentPort.postMessage({ step: 'reading' });
  const { document, diagnostics, texts } = await readDocument(source, { toolchain });
  const found = diagnostics.list(texts);
  const faults = found
    .filter(({ rule }) => rule === 'internal')
    .map(({ message }) => `reading: ${message}`);
  let output;
  for (const { name, load } of document ? formatsFor(formats) : []) {
    parentPort.postMessage({ step: name });
    try {
      const format = IN_PROCESS[name]
        ? (await import(fromApp('@pincite/format-pdf')))[IN_PROCESS[name]]
        : await load();
      [output] = await format(document, { report: quiet, name: 'fuzz', options: {} });
    } catch (error) {
      faults.push(`${name}: ${error.stack.split('\n', 2).join(' ').slice(0, 400)}`);
    }
  }
  const errors = found.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
  return { faults, errors: [...new Set(errors)], isRead: Boolean(document), output };
}

parentPort.on('message', async (job) => parentPort.postMessage({ result: await attempt(job) }));
parentPort.postMessage({ result: toolchain.parsers.map(({ name }) => name) });
