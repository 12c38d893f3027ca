/** What stands in the place of a tag that includes a file, runs a program or holds text. */
import { type ParseContext, placeAt, type SourceText } from '@pincite/model';
import { readDirectives } from './directives.js';
import type { Attributes, Excerpt, Region } from './pieces.js';

/** `text` is its content. */
export interface Tag extends Excerpt {
  name: string;
  attributes: Attributes;
  indent: number;
}

const INTERPRETERS = new Map([
  ['command', 'sh'],
  ['perl', 'perl'],
  ['python', 'python3'],
  ['ruby', 'ruby'],
]);

export const CODE_TAGS = ['lisp', ...INTERPRETERS.keys()];

const placeOfTag = ({ source, line }: Tag) => placeAt(source.path, line);

function region(tag: Tag, name: Region['name'], content?: Excerpt): Region {
  return { ...tag, ...content, kind: 'region', name };
}

function whole(source: SourceText): Excerpt {
  return { text: source.text, line: 1, source };
}

/** Follows the `markup` attribute. */
function markedUp(tag: Tag, content: Excerpt, context: ParseContext): Region | Excerpt {
  const markup = tag.attributes.get('markup');
  if (markup === 'example' || markup === 'src' || markup === 'verse')
    return region(tag, markup, content);
  if (markup === 'nil') return region(tag, 'literal', content);
  if (markup) notRun(tag, `The Lisp function "${markup}" is not run`, context);
  return tag.name === 'include' ? readDirectives(content.source).body : content;
}

function notRun(tag: Tag, reason: string, { report }: ParseContext): undefined {
  report.warn('code-not-run', reason, placeOfTag(tag));
}

function read(tag: Tag, name: string | undefined, context: ParseContext): Excerpt | undefined {
  if (!name || !context.include) {
    const reason = name
      ? `Cannot include "${name}": no files can be read here`
      : `<${tag.name}> names no file`;
    context.report.error('missing-include', reason, placeOfTag(tag));
    return undefined;
  }
  const source = context.include(name, tag.source, placeOfTag(tag));
  return source && whole(source);
}

/** The file that Amusewiki's `#include path` names. If it is not there, the line is text. */
export function includedByLine(line: Excerpt, context: ParseContext): Excerpt | undefined {
  // Amusewiki reads even a path with a leading slash from a folder that the site names.
  const path = line.text.replace(/^#include\s+\/*/, '');
  const place = placeAt(line.source.path, line.line);
  const source = context.include?.(path, line.source, place, { optional: true });
  if (!source)
    context.report.warn(
      'missing-include',
      `"${path}" is not beside the document, so the line stays as text`,
      place,
    );
  return source && whole(source);
}

/** A poem is named as a page is, without its extension. */
function readPoem(tag: Tag, context: ParseContext): Excerpt | undefined {
  const name = tag.attributes.get('title');
  const withExtension = (extension: string): SourceText | undefined =>
    context.include?.(name + extension, tag.source, placeOfTag(tag), { optional: true });
  const page = name && (withExtension('.poem') ?? withExtension('.muse'));
  return page ? whole(page) : read(tag, name, context);
}

function output(tag: Tag, context: ParseContext): Excerpt | undefined {
  const interpreter = INTERPRETERS.get(tag.name);
  if (!interpreter) return notRun(tag, '<lisp> is never run, and is left out', context);
  if (!context.run) return notRun(tag, `<${tag.name}> is left out without --allow-exec`, context);
  const command = tag.attributes.get('interp') ?? interpreter;
  const text = context.run(command, tag.text, placeOfTag(tag))?.replace(/\n$/, '');
  return text === undefined ? undefined : { text, line: tag.line, source: tag.source };
}

/** A region, more Muse to read, or nothing. */
export function expand(tag: Tag, context: ParseContext): Region | Excerpt | undefined {
  const { name, text, attributes } = tag;
  if (name === 'example' || name === 'src' || name === 'verse' || name === 'literal')
    return region(tag, name);
  if (name === 'markup' && attributes.has('function'))
    return notRun(tag, `The Lisp function "${attributes.get('function')}" is not run`, context);
  if (name === 'poem') {
    const poem = readPoem(tag, context);
    return poem && region(tag, 'poem', poem);
  }
  // The one way that Muse has to ask for a list of the pages. It is recognised, not evaluated.
  if (name === 'lisp' && /^\(muse-index-as-string(?:\s+(?:t|nil))*\s*\)$/.test(text.trim()))
    return region(tag, 'index');
  const content =
    name === 'include'
      ? read(tag, attributes.get('file'), context)
      : CODE_TAGS.includes(name) && output(tag, context);
  return content ? markedUp(tag, content, context) : undefined;
}
