import type { Place } from '@pincite/model';
import type { Reference } from '@pincite/units';

/** The strictest first. */
export const SEVERITIES = ['error', 'warning', 'info', 'context', 'deprecated'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** The later words for the severities. */
export const ENFORCEMENTS: Record<Severity, string> = {
  error: 'must',
  warning: 'should',
  info: 'may',
  context: 'context',
  deprecated: 'deprecated',
};

/** Another name for `global`, unless the configuration declares a brand of this name. */
export const SHARED = 'shared';
/** The brand of a unit that names none. */
export const GLOBAL = 'global';
/** The domain of a unit that names none. */
export const DEFAULT_DOMAIN = 'default';

/** A unit as plain data, which is how preprocessors and formats see it. */
export interface Rule {
  id: string;
  /** The name of its file, if the id was made from that and differs. It names the unit too. */
  alias?: string;
  title: string;
  /** Markdown. */
  body: string;
  domain: string;
  system: string | null;
  brand: string;
  tags: string[];
  severity: Severity;
  provenance: RuleProvenance;
  /** From the configuration's folder, with forward slashes. */
  sourcePath: string;
  /** What `requires:` names. */
  references?: Reference[];
  /** The rest of the front matter. */
  attributes?: Record<string, unknown>;
  /** What `attributes:` holds, and the other keys of a YAML unit, with numbers as numbers. */
  typedAttributes?: Record<string, unknown>;
  /** The line on which the body begins. */
  bodyLine?: number;
}

/** Holds what the front matter's `provenance` says, too. */
export interface RuleProvenance {
  origin: string;
  /** The path of the inherited unit that this one replaced. */
  replaces?: string;
  /** The changes of severity that it went through, in order. */
  overrides?: Array<{ brand: string; from: Severity; to: Severity; reason?: string }>;
  [key: string]: unknown;
}

/** A brand's change to the severity of a unit. */
export interface Override {
  brand: string;
  id: string;
  severity: Severity;
  reason?: string | undefined;
  place?: Place | undefined;
}

export interface Knowledge {
  units: Rule[];
  overrides: Override[];
}

export interface Platform {
  format: string;
  groupBy?: 'brand' | 'domain' | 'system' | undefined;
  destination?: string | undefined;
  /** Takes the rules of this brand alone. */
  brand?: string | undefined;
  title?: string | undefined;
  description?: string | undefined;
  place?: Place | undefined;
}

export interface Config {
  /** Absolute. Every other path starts from its folder. */
  file: string;
  sources: string[];
  domains: Map<string, { description: string | undefined }>;
  brands: Map<
    string,
    { include: string[]; systems: string[]; standalone?: boolean; place?: Place | undefined }
  >;
  platforms: Map<string, Platform>;
  /** The project's own words for weights, the highest first. */
  levels?: string[];
  /** By a unit's key, the project's own key that stands in for it, and what its values mean. */
  fieldMappings?: Map<string, { from: string; values: Map<string, string> }>;
}

/** What one output is about. */
export interface CompileOptions {
  config: Config;
  platform: string;
  /** The platform's name, and its group's if it has one: `bundle-harbour`. */
  name: string;
  title: string;
  description: string;
  brand: string | undefined;
  domain: string | undefined;
  system: string | undefined;
}

export interface RuleFormat {
  name: string;
  /** What follows the output's name in its path: `.json`, or `/SKILL.md`. */
  extension: string;
  compile(
    units: Rule[],
    options: CompileOptions,
  ): string | Uint8Array | Promise<string | Uint8Array>;
}

/** Changes the units after they are loaded, and before brands are resolved. */
export interface Preprocessor {
  name: string;
  process(units: Rule[], config: Config): Rule[] | Promise<Rule[]>;
}
