/** HTML stands in for what GitHub's Markdown has no marks for. */
import { escapeHtml } from './escape.js';

type Attributes = Record<string, string | number | boolean | undefined>;

export function startTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (typeof value === 'boolean' || value === undefined) return value ? ` ${key}` : '';
    return ` ${key}="${escapeHtml(String(value))}"`;
  });
  return `<${name}${written.join('')}>`;
}

/** Every reader takes what stands between blank lines for Markdown again. */
export function aroundBlocks(name: string, markdown: string, attributes?: Attributes): string {
  return `${startTag(name, attributes)}${markdown && `\n\n${markdown}\n\n`}</${name}>`;
}
