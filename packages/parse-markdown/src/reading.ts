/** What the rules of an extension know of the text that is being read. */
import type { Image, Link, Metadata, ParseContext, Place, SourceText } from '@pincite/model';
import type { Env } from 'markdown-it';

/** A line of the text that is parsed, and where it was written. */
export interface Line {
  text: string;
  /** The line's number in its file, from 1. */
  number: number;
  source: SourceText;
  /** Set for an included line: the line that asked for it. */
  includedAt?: Line;
  /** Set if the line's links start from its own file, and not from the page that includes it. */
  hasOwnLinks?: boolean;
}

export interface Reading
  extends Pick<ParseContext, 'report' | 'include' | 'list' | 'language' | 'site'> {
  /** The file that is being read. */
  page: SourceText;
  /** Where its body begins. */
  start: Place | undefined;
  options: NonNullable<ParseContext['options']>;
  /** What the file's front matter states. The key of a nested value is its path, such as `execute.echo`. */
  frontMatter?: ReadonlyMap<string, string> | undefined;
  /** Set once an extension has rewritten the text. The lines of tokens then count these. */
  lines?: Line[];
  /** The document's own, which an extension may add to. */
  metadata?: Metadata | undefined;
  /** Set by an extension that knows which files a tool's addresses mean. */
  relocate?(node: Link | Image): void;
  /** The paths that MDX's `import` statements give a name. */
  imports?: Map<string, string>;
}

export const readingOf = ({ env }: { env: Env }): Reading => env.reading as Reading;

/** An option that the reader of a project file passes as JSON. */
export function jsonOption({ options }: Reading, name: string): unknown {
  try {
    return JSON.parse(String(options[name]));
  } catch {
    return undefined;
  }
}
