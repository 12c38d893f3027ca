/** `[A heading's words]` links to that heading, and an address may hold spaces. */
import { slugOf } from '@pincite/model';
import type { StateCore } from 'markdown-it';
import { type Extension, matchAt } from '../../tokens.js';

const SPACED_ADDRESS = /(?<=\]\()[^\s()<"]{1,300}(?: [^\s()"']{1,100}){1,20}(?=\)| ["'])/y;

function defineHeadings({ tokens, env, md }: StateCore): void {
  tokens.forEach((token, index) => {
    const title = token.type === 'heading_open' && tokens[index + 1]?.content;
    const name = title && (token.attrGet('id') ?? slugOf(title));
    if (!title || !name) return;
    env.references ??= {};
    env.references[md.utils.normalizeReference(title)] ??= {
      href: `#${encodeURIComponent(name)}`,
      title: '',
    };
  });
}

export const pandocLinks: Extension = (engine) => {
  engine.core.ruler.before('inline', 'heading_references', defineHeadings);
  const { parseLinkDestination } = engine.helpers;
  engine.helpers = {
    ...engine.helpers,
    parseLinkDestination(text, start, end) {
      const plain = parseLinkDestination(text, start, end);
      const spaced = matchAt(SPACED_ADDRESS, text, start)?.[0];
      return spaced ? { ...plain, ok: true, pos: start + spaced.length, str: spaced } : plain;
    },
  };
};
