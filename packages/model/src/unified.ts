/** Adapters between Pincite's plain functions and unified. */
import type { Processor, Plugin as UnifiedPlugin } from 'unified';
import type { VFile } from 'vfile';
import { compile } from './compile.js';
import type { FormatContext, OutputFile } from './contracts/format.js';
import type { FormatOptions } from './contracts/options.js';
import type { Parser } from './contracts/parser.js';
import { reporterFor } from './diagnostics.js';
import type { Document } from './document.js';
import { numberPassages } from './passes/object-numbers.js';
import type { Root } from './tree.js';

/** A unified plugin that numbers passages, so that the plugins after it can see `node.ocn`. */
export const numberObjects: UnifiedPlugin<[], Root> = () => (tree) => numberPassages(tree);

/** Its members are looked up, since from a plain alias `use()` infers no type of tree or result. */
interface Plugins {
  parser: UnifiedPlugin<[], string, Root>;
  text: UnifiedPlugin<[FormatOptions?], Root, string>;
  bytes: UnifiedPlugin<[FormatOptions?], Root, Uint8Array>;
}

export type ParserPlugin = Plugins['parser'];
export type FormatPlugin<Result = string> = Result extends string
  ? Plugins['text']
  : Plugins['bytes'];

/** Makes the unified plugin of a parser. */
export function parserPlugin(parse: Parser): ParserPlugin {
  return function (this: Processor) {
    this.parser = (text: string, file: VFile): Root => {
      // Bytes that come this way have not been through @pincite/source.
      const lines = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
      return parse({ path: file.basename ?? '', text: lines }, { report: reporterFor(file) });
    };
  };
}

/** Makes the unified plugin of a format that is not asynchronous. It yields the main file. */
export function formatPlugin<Result extends string | Uint8Array = string>(
  write: (document: Document, context: FormatContext) => OutputFile[],
): FormatPlugin<Result> {
  const plugin = function (this: Processor, options: FormatOptions = {}): void {
    this.compiler = (tree, file) => {
      const report = reporterFor(file);
      const name = file.stem ?? 'document';
      const document = compile(tree as Root, { report, id: name });
      return write(document, { report, name, options })[0]?.content ?? '';
    };
  };
  return plugin as FormatPlugin<Result>;
}
