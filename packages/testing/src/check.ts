import type { Document, Format, FormatOptions, OutputFile } from '@pincite/model';
import { findFaults } from './find-faults.js';
import type { Finding, Rule } from './findings.js';
import { fallbacksIn } from './kinds.js';
import type { Reader } from './reading.js';
import {
  samples as allSamples,
  generatedSample,
  generatedSampleWithKinds,
  kindSamples,
  type Sample,
} from './samples/index.js';

export interface CheckOptions {
  read: Reader;
  /** These options are handed to the format. */
  options?: FormatOptions;
  /** Also tries formulas, figures and the other kinds of content, fixed and generated. */
  kinds?: boolean;
  /** The fixed documents. Defaults to all of `samples`, and with `kinds` to `kindSamples` too. */
  samples?: readonly Sample[];
  /** How many generated documents to try (25), and the seed of the first (1). */
  runs?: number;
  seed?: number;
  /** Words that the reader cannot get back, such as right-to-left ones from a PDF. */
  ignore?: RegExp;
  /** This is false for a data format, whose numbers are fields and no part of the text. */
  showsNumbers?: boolean;
}

export interface ConformanceFault {
  sample: string;
  rule: Rule;
  message: string;
}

const MOST_LISTED = 30;

export class ConformanceError extends Error {
  readonly faults: readonly ConformanceFault[];

  constructor(faults: readonly ConformanceFault[]) {
    const lines = faults
      .slice(0, MOST_LISTED)
      .map(({ sample, rule, message }) => `\n  ${sample}: ${message} [${rule}]`);
    super(
      `The format has ${faults.length} fault${faults.length === 1 ? '' : 's'}:${lines.join('')}`,
    );
    this.name = 'ConformanceError';
    this.faults = faults;
  }
}

/** A format may warn. An error means that it could not write the document. */
async function write(
  format: Format,
  document: Document,
  options: FormatOptions,
  warnings: string[] = [],
): Promise<OutputFile[]> {
  const errors: string[] = [];
  const report = {
    warn: (_: string, reason: string) => void warnings.push(reason),
    error: (_: string, reason: string) => void errors.push(reason),
  };
  const files = await format(document, { report, name: document.id, options });
  if (errors.length > 0) throw new Error(errors.join('; '));
  if (files.length === 0) throw new Error('No file was written');
  return files;
}

/** Writes a sample in a format, for handing to a validator. The main file is named after it. */
export function writeSample(
  format: Format,
  sample: Sample,
  options: FormatOptions = {},
): Promise<OutputFile[]> {
  return write(format, sample.document(), options);
}

function fingerprint(data: unknown): string {
  return JSON.stringify(data, (_, value) => {
    if (value instanceof Map) return [...value];
    return value instanceof Uint8Array ? value.join() : value;
  });
}

/** Passages are cut down to their ids, since each refers to most of the document. */
function stateOf({ passages, passagesById, passagesByName, ...rest }: Document): string {
  return fingerprint([
    rest,
    passages.map(({ id, ocn }) => [id, ocn]),
    [...passagesById.keys()],
    [...passagesByName.keys()],
  ]);
}

async function checkSample(
  format: Format,
  sample: Sample,
  settings: CheckOptions,
): Promise<Finding[]> {
  const { read, options = {}, ignore, showsNumbers = true } = settings;
  const document = sample.document();
  const before = stateOf(document);
  const warnings: string[] = [];
  const files = await write(format, document, options, warnings);
  if (stateOf(document) !== before) return [['changed-document', 'The document was changed']];
  const isStable = fingerprint(files) === fingerprint(await writeSample(format, sample, options));
  const numbers = showsNumbers ? 'shown' : 'data';
  const common = { document, ignore, fallbacks: fallbacksIn(document, warnings) };
  const findings = findFaults({ ...common, reading: await read(files, sample.name), numbers });
  if (!isStable) findings.push(['unstable', 'Two runs gave different output']);
  if (sample.name !== 'numbers') return findings;
  const bare = await writeSample(format, sample, { ...options, numbers: false });
  const reading = await read(bare, sample.name);
  return [
    ...findings,
    ...findFaults({ ...common, reading, numbers: showsNumbers ? 'hidden' : 'data' }),
  ];
}

/** Runs a format over the samples and generated documents. Rejects with a `ConformanceError`. */
export async function checkFormat(format: Format, settings: CheckOptions): Promise<void> {
  const { kinds = false, runs = 25, seed = 1 } = settings;
  const samples = settings.samples ?? [...allSamples, ...(kinds ? kindSamples : [])];
  const generate = kinds ? generatedSampleWithKinds : generatedSample;
  const generated = Array.from({ length: runs }, (_, run) => generate(seed + run));
  const faults: ConformanceFault[] = [];
  for (const sample of [...samples, ...generated]) {
    const findings = await checkSample(format, sample, settings).catch((error): Finding[] => [
      ['failed', String(error)],
    ]);
    for (const [rule, message] of findings) faults.push({ sample: sample.name, rule, message });
  }
  if (faults.length > 0) throw new ConformanceError(faults);
}
