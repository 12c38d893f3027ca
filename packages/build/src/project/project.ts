/** Joins a project's configuration and a command line into the options of a build. */
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Fault, type FormatOptions, languageTag, safeAddress } from '@pincite/model';
import { CONFIG_FILE } from '../common/names.js';
import type { Source } from '../common/sources.js';
import type { Toolchain } from '../common/toolchain.js';
import { translationOf } from '../reading/po.js';
import type { BuildOptions } from '../setup/options.js';
import { bannerOf } from './banner.js';
import { findSources } from './find.js';
import type { Settings } from './schema.js';

const DEFAULT_FORMATS = ['html', 'html-segments', 'epub', 'pdf', 'text', 'sqlite', 'site'];

/** What is given here overrides the configuration. */
export interface ProjectRequest extends Partial<Omit<BuildOptions, 'sources'>> {
  cwd: string;
  toolchain: Toolchain;
  /** Files, folders, globs, pods and URLs. With none, the project's own sources. */
  locations?: readonly string[];
  target?: string;
  /** A gettext file that translates the one document. */
  po?: string;
  /** For URLs. `allowParts` lets a document from the web fetch its includes, images and lock. */
  fetch?: { allowParts?: boolean; maxSeconds?: number; maxRedirects?: number };
  /** Hears of each file and folder that is passed over. */
  onSkip?(path: string, reason: string): void;
  /** Hears of a better way to build what was named, such as by another tool's project file. */
  onAdvice?(message: string): void;
}

export interface Project {
  options: BuildOptions;
  /** The configuration file, there or not, and the folders that were searched. */
  watched: string[];
  /** The temporary paths of pods and downloads, each with the name that the user knows. */
  aliases?: ReadonlyMap<string, string>;
}

async function readSettings(
  file: string,
  request: ProjectRequest,
  isPod = false,
): Promise<Settings | undefined> {
  if (existsSync(file)) {
    const { readConfig, settingsFor } = await import('./read-config.js');
    return settingsFor(readConfig(file, { ...request, isPod }), request.target);
  }
  if (request.target === undefined) return undefined;
  throw new Fault(
    'usage',
    `There is no target "${request.target}", since there is no ${CONFIG_FILE} here`,
  );
}

function formatOptionsOf(
  { options = {} }: Settings,
  { toolchain, formatOptions = {} }: ProjectRequest,
): Record<string, FormatOptions> {
  const merged = { ...formatOptions };
  for (const [format, values] of Object.entries(options)) {
    const typed = Object.entries(values).map(([name, value]) => [
      name,
      toolchain.optionValue(format, name, String(value)),
    ]);
    merged[format] = { ...Object.fromEntries(typed), ...formatOptions[format] };
  }
  return merged;
}

function writingOptions(settings: Settings, request: ProjectRequest): Partial<BuildOptions> {
  const { title, styleSheets, home, header, footer } = settings;
  const language = settings.language && languageTag(settings.language);
  const isOn = (key: 'numbers' | 'contents'): boolean =>
    settings[key] !== false && request.commonOptions?.[key] !== false;
  return {
    layout: request.layout ?? settings.layout,
    drafts: request.drafts ?? settings.drafts,
    encoding: request.encoding ?? settings.encoding,
    baseUrl:
      request.baseUrl ?? (settings.baseUrl && safeAddress(settings.baseUrl)?.replace(/\/?$/, '/')),
    commonOptions: {
      ...request.commonOptions,
      numbers: isOn('numbers'),
      contents: isOn('contents'),
    },
    formatOptions: formatOptionsOf(settings, request),
    site: {
      title,
      language,
      styleSheets,
      home,
      header: bannerOf(header),
      footer: bannerOf(footer),
      ...request.site,
    },
  };
}

/** An option such as a dialect may make documents of more files. */
function markupsByOptions({
  toolchain,
  formatOptions = {},
}: Pick<BuildOptions, 'toolchain' | 'formatOptions'>): Record<string, string> {
  return Object.fromEntries(
    toolchain.parsers.flatMap(({ name, extensionsWith }) =>
      (extensionsWith?.(formatOptions[name] ?? {}) ?? []).map((extension) => [extension, name]),
    ),
  );
}

function markupsOf({ markups = {} }: Settings): Record<string, string> {
  const dotted = (extension: string): string => extension.toLowerCase().replace(/^\.?(?=.)/, '.');
  return Object.fromEntries(
    Object.entries(markups).map(([extension, markup]) => [dotted(extension), markup]),
  );
}

function outputOf(settings: Settings | undefined, { cwd, output }: ProjectRequest): string {
  return resolve(cwd, output ?? settings?.output ?? '_site');
}

function translated(sources: Source[], { po, cwd }: ProjectRequest): Source[] {
  if (po === undefined) return sources;
  const [original, ...others] = sources.filter((source) => source.po === undefined);
  if (!original || others.length > 0)
    throw new Fault('usage', '--po translates one document; name its file');
  return [translationOf(original, resolve(cwd, po))];
}

/** The folder that a project is built in, without the search for its sources. */
export async function siteFolder(request: ProjectRequest): Promise<string> {
  return outputOf(await readSettings(join(request.cwd, CONFIG_FILE), request), request);
}

/** With `listed`, those are the sources, and none are looked for. */
export async function loadLocal(
  request: ProjectRequest,
  { listed, isPod }: { listed?: Source[]; isPod?: boolean } = {},
): Promise<Project> {
  const { locations = [], target, po, onSkip, onAdvice, fetch, ...given } = request;
  const { cwd, toolchain } = request;
  const watched = [join(cwd, CONFIG_FILE)];
  const configured = await readSettings(join(cwd, CONFIG_FILE), request, isPod);
  const settings = configured ?? {};
  const output = outputOf(settings, request);
  const formats =
    request.formats ??
    settings.formats ??
    DEFAULT_FORMATS.filter((name) => toolchain.hasOutput(name));
  const scope = po === undefined ? locations : [po];
  const options = {
    ...given,
    ...writingOptions(settings, request),
    output,
    formats: [...new Set(formats)].map((name) => toolchain.output(name).name),
    // What the command line leaves out is left alone.
    keepFormats: request.formats !== undefined,
    // With a .po, only the translation is built, and the output of its original stays.
    scope: scope.length > 0 ? scope.map((each) => resolve(cwd, each)) : undefined,
  };
  const homes = (settings.sources ?? [])
    .map((each) => resolve(cwd, each))
    .filter((each) => existsSync(each) && statSync(each).isDirectory());
  const found =
    listed ??
    (await findSources(locations.length > 0 ? locations : (settings.sources ?? ['.']), {
      cwd,
      toolchain,
      output,
      homes,
      markups: { ...markupsByOptions(options), ...markupsOf(settings) },
      onSkip,
      onAdvice,
      onFolder: (folder) => watched.push(folder),
    }));
  if (!configured) return { options: { ...options, sources: translated(found, request) }, watched };

  const { choose, expressionsFor, metadataOf } = await import('./choose.js');
  const withheld = expressionsFor(settings.exclude);
  const sources = translated(choose(found, settings, cwd, onSkip), request);
  const defaults = metadataOf({ ...settings.metadata, language: settings.language });
  return { options: { ...options, withheld, defaults, sources }, watched };
}
