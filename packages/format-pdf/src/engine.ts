/** Starting Typst and running it. It sees no file but those that it is handed. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { NodeCompiler, type NodeError } from '@myriaddreamin/typst-ts-node-compiler';
import type { FontSet, TypstJob, TypstResult } from './job.js';

/** A folder that does not exist, so that an SVG image cannot draw in a file from the disk. */
const WORKSPACE = resolve('/pincite-no-such-folder');

/**
 * Typst has DejaVu built in, but would rather take the system's own version, which most systems
 * have. Fonts that it is handed come before both, and so keep the bytes the same everywhere.
 */
function start(): NodeCompiler {
  const { resolve: locate } = createRequire(import.meta.url);
  const fontPaths = ['', '-Bold', '-Oblique', '-BoldOblique'].map((style) =>
    locate(`dejavu-fonts-ttf/ttf/DejaVuSansMono${style}.ttf`),
  );
  return NodeCompiler.create({ workspace: WORKSPACE, fontArgs: [{ fontPaths }] });
}

/**
 * Typst has no switch against reading every font of the system, which takes a quarter of a second.
 * On Linux it asks fontconfig's file where they are, so it is shown a file that leads to none.
 */
function startWithoutSystemFonts(): NodeCompiler {
  const before = process.env.FONTCONFIG_FILE;
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'pincite-fonts-'));
    const file = join(folder, 'fonts.conf');
    writeFileSync(file, `<fontconfig><dir>${WORKSPACE}</dir></fontconfig>`);
    process.env.FONTCONFIG_FILE = file;
  } catch {
    // With nowhere to write, it only starts more slowly.
  }
  try {
    return start();
  } finally {
    if (before === undefined) delete process.env.FONTCONFIG_FILE;
    else process.env.FONTCONFIG_FILE = before;
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

const compilers: Partial<Record<FontSet, NodeCompiler>> = {};

function compilerFor(fonts: FontSet): NodeCompiler {
  // A worker's environment is a copy, which native code does not see.
  if (fonts === 'shipped' && isMainThread && process.platform === 'linux') {
    compilers.shipped ??= startWithoutSystemFonts();
    return compilers.shipped;
  }
  compilers.system ??= start();
  return compilers.system;
}

function messagesOf(faults: NodeError | null): string[] {
  return (faults?.shortDiagnostics ?? []).map(({ message }: { message: string }) => message);
}

function compile({ source, fonts, files = new Map(), label, wantsPdf }: TypstJob): TypstResult {
  const compiler = compilerFor(fonts);
  // This frees the document before. The last of a process is left to the system, which is faster.
  compiler.evictCache(0);
  compiler.resetShadow();
  for (const [path, bytes] of files) compiler.mapShadow(join(WORKSPACE, path), Buffer.from(bytes));
  const outcome = compiler.compile({ mainFileContent: source });
  const { result } = outcome;
  if (!result) return { error: messagesOf(outcome.takeError())[0] ?? '', warnings: [] };
  return {
    value: label && compiler.query(result, { selector: `<${label}>`, field: 'value' })[0],
    pdf: wantsPdf ? compiler.pdf(result) : undefined,
    // The lists of fonts name those of every system, so most are unknown on any one.
    warnings: messagesOf(outcome.takeWarnings()).filter((each) => !/^unknown font/.test(each)),
  };
}

/** Runs Typst in this process, which ends if Typst runs out of memory. */
export function runTypst(job: TypstJob): TypstResult {
  try {
    return compile(job);
  } catch (error) {
    return { error: (error as Error).message, warnings: [] };
  }
}
