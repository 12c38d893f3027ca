import { basename, dirname, resolve } from 'node:path';
import { Fault, type Reporter, reporterFor, type SourceText } from '@pincite/model';
import { causeOf } from '@pincite/source';
import { VFile } from 'vfile';

/** A message as plain data, which can be printed, cached or sent between threads. */
export interface Diagnostic {
  severity: 'warning' | 'error';
  rule: string;
  message: string;
  /** Absolute. */
  file: string;
  line?: number;
  column?: number;
  /** The text of that line. */
  excerpt?: string;
}

/** Each message has its own copy of the line, in the cache too. */
const LONGEST_EXCERPT = 20_000;

/** A failure with places to name, such as the mistakes in a configuration. */
export class Faults extends Fault {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const lines = diagnostics.map(
      ({ file, line = 1, message }) => `${basename(file)}:${line}: ${message}`,
    );
    super(diagnostics[0]?.rule ?? 'internal', lines.join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Gathers what is reported about one document. */
export class Diagnostics {
  readonly report: Reporter;
  readonly #file: VFile;
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
    this.#file = new VFile();
    this.report = reporterFor(this.#file);
  }

  get hasErrors(): boolean {
    return this.#file.messages.some((message) => message.fatal);
  }

  /** Reports whatever was thrown as an error, so that one failure stops nothing else. */
  caught(error: unknown, ruleId: string, failure: string): void {
    if (error instanceof Fault) this.report.error(error.ruleId, error.message);
    else this.report.error(ruleId, `${failure}: ${causeOf(error)}`);
  }

  /** In the order of the source, and each once, however many formats met the same fault. */
  list(texts: readonly SourceText[] = []): Diagnostic[] {
    const lines = new Map<string, string[] | undefined>();
    const linesOf = (path: string): string[] | undefined => {
      if (!lines.has(path))
        lines.set(path, texts.find((text) => text.path === path)?.text.split('\n'));
      return lines.get(path);
    };
    const unique = new Map<string, Diagnostic>();
    for (const { fatal, ruleId = '', reason, file, line, column } of this.#file.messages) {
      const excerpt = line && linesOf(file || (texts[0]?.path ?? ''))?.[line - 1];
      unique.set(JSON.stringify([file, line, column, reason]), {
        severity: fatal ? 'error' : 'warning',
        rule: ruleId,
        message: reason,
        file: file ? resolve(dirname(this.#path), file) : this.#path,
        ...(line && { line, column }),
        ...(excerpt && excerpt.length <= LONGEST_EXCERPT && { excerpt }),
      });
    }
    const files = [...new Set([...unique.values()].map(({ file }) => file))];
    return [...unique.values()].sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
  }
}
