/** Reads and checks pincite.config.yaml. It is imported only where there is such a file. */
import { readFileSync } from 'node:fs';
import { didYouMean, Fault, oddSpaceIn } from '@pincite/model';
import { decode } from '@pincite/source';
import { safeParse } from 'valibot';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { type Diagnostic, Faults } from '../common/diagnostics.js';
import { checkSettings, type KeyPath, type Mistake, type Setting } from './check-settings.js';
import { CONFIG_VERSION, type Config, configSchema, type Settings } from './schema.js';

/** Where a mistake stands in the text, or else the nearest thing that holds it. */
function offsetOf(yaml: Document, path: KeyPath, isKey: boolean): number {
  const holder = yaml.getIn(path.slice(0, -1), true);
  const isLast = (key: unknown): boolean =>
    isScalar(key) && String(key.value) === String(path.at(-1));
  const key = isMap(holder) ? holder.items.find((pair) => isLast(pair.key))?.key : undefined;
  const node = isKey ? key : (yaml.getIn(path, true) ?? key);
  if (isNode(node) && node.range) return node.range[0];
  return path.length > 0 ? offsetOf(yaml, path.slice(0, -1), true) : 0;
}

const LIST_KEYS =
  /^(?:sources|include|exclude|formats|styleSheets|authors|subjects|keywords|topics)$/;

/** Takes a key without a value as absent, and a lone word as a list of one. */
function tidied(key: unknown, value: unknown): unknown {
  if (value === null && key !== '') return undefined;
  return typeof value === 'string' && LIST_KEYS.test(String(key)) ? [value] : value;
}

function renameKeys(map: unknown, rename: (key: string) => string): void {
  if (!isMap(map)) return;
  for (const { key } of map.items) if (isScalar(key)) key.value = rename(String(key.value));
}

/** Gives the keys of the top level, of targets and of their metadata their usual letter case, in place. */
function respell(settings: unknown): void {
  if (!isMap(settings)) return;
  const known = [...Object.keys(configSchema.entries), 'extends'];
  renameKeys(
    settings,
    (key) => known.find((name) => name.toLowerCase() === key.toLowerCase()) ?? key,
  );
  renameKeys(settings.get('metadata'), (key) => key.toLowerCase());
  const targets = settings.get('targets');
  if (isMap(targets)) for (const target of targets.items) respell(target.value);
}

function check(data: unknown, setting: Setting): Config | Mistake[] {
  const version = (data as Partial<Config> | null)?.version;
  if (typeof version === 'number' && version > CONFIG_VERSION) {
    const message = `This configuration is of version ${version}, and this Pincite knows only ${CONFIG_VERSION}; upgrade Pincite`;
    return [{ path: ['version'], message }];
  }
  const parsed = safeParse(configSchema, data ?? {});
  const mistakes = parsed.success
    ? checkSettings(parsed.output, setting)
    : parsed.issues.map(({ path = [], message }) => ({
        path: path.map(({ key }) => key as string | number),
        message:
          message === 'The key "version" is missing'
            ? `${message}; start with "version: ${CONFIG_VERSION}"`
            : message,
        isKey: path.at(-1)?.origin === 'key',
      }));
  return parsed.success && mistakes.length === 0 ? parsed.output : mistakes;
}

/** Throws `Faults` that name every mistake by its line. */
export function readConfig(file: string, setting: Setting): Config {
  const { text } = decode(readFileSync(file));
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset: number, message: string): Diagnostic => {
    const { line, col: column } = lineCounter.linePos(offset);
    return {
      severity: 'error',
      rule: 'config',
      message,
      file,
      line,
      column,
      excerpt: text.split('\n')[line - 1],
    };
  };
  // Even where it is still YAML, such a space changes the meaning: `- drafts` becomes one word.
  const fault = oddSpaceIn(text) ?? yaml.errors[0];
  if (fault) throw new Faults([at(fault.pos[0], fault.message)]);
  respell(yaml.contents);
  let data: unknown;
  try {
    data = yaml.toJS({ reviver: tidied });
  } catch (error) {
    throw new Faults([at(0, (error as Error).message)]);
  }
  const result = check(data, setting);
  if (!Array.isArray(result)) return result;
  const diagnostics = result.map(({ path, message, isKey = false }) =>
    at(offsetOf(yaml, path, isKey), message),
  );
  throw new Faults(diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
}

/** Mappings are merged and exclusions add up; anything else replaces what it derives from. */
function derived(base: Settings, own: Settings): Settings {
  const options = { ...base.options };
  for (const [format, values] of Object.entries(own.options ?? {}))
    options[format] = { ...options[format], ...values };
  return {
    ...base,
    ...own,
    options,
    exclude: [...(base.exclude ?? []), ...(own.exclude ?? [])],
    markups: { ...base.markups, ...own.markups },
    metadata: { ...base.metadata, ...own.metadata },
    documents: { ...base.documents, ...own.documents },
  };
}

export function settingsFor(config: Config, name: string | undefined): Settings {
  const { targets = {} } = config;
  if (name === undefined) return config;
  const target = Object.hasOwn(targets, name) ? targets[name] : undefined;
  if (target) return derived(settingsFor(config, target.extends), target);
  const names = Object.keys(targets);
  const hint =
    didYouMean(name, names) || (names.length > 0 ? ` Choose from: ${names.join(', ')}.` : '');
  throw new Fault('usage', `There is no target "${name}".${hint}`);
}
