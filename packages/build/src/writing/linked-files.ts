import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Stamp } from '../cache/entry.js';
import type { Source } from '../common/sources.js';
import type { Dependencies } from '../linking/collection.js';
import type { Input } from '../linking/read-linked.js';
import type { OutputWriter } from './output-writer.js';

/** Copies the files that a document links to, and adds them to its inputs. */
export function copyLinkedFiles(
  { answers }: Pick<Dependencies, 'answers'>,
  source: Source,
  writer: OutputWriter,
  inputs: Input[],
): Stamp[] {
  const copies = new Map(
    answers.flatMap(([, answer]) => (answer?.copy ? [[answer.copy.to, answer.copy.from]] : [])),
  );
  return [...copies].flatMap(([path, from]) => {
    const stamps = writer.write('', [
      { path, content: readFileSync(resolve(dirname(source.file), from)) },
    ]);
    inputs.push([from, stamps[0]?.[2] ?? null]);
    return stamps;
  });
}
