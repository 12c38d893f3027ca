/** Hugo's own shortcodes, and the callouts and tabs that most themes add. */
import { blockTags } from '../../block-tags.js';
import { asDivision, headTokens } from '../../divisions.js';
import {
  calloutNameOf,
  calloutTag,
  destination,
  detailsTag,
  linkTo,
  type TagKind,
  tabsTag,
  tabTag,
} from '../../tag-kinds.js';
import { type Tag, type TagSyntax, tags } from '../../tags.js';
import { type Extension, literal, paragraphTokens, wrapped } from '../../tokens.js';
import { argument, type Shortcode, shortcodeAt } from './syntax.js';

type Read = (shortcode: Shortcode) => TagKind | undefined;

const WORDS = [
  'title',
  'caption',
  'label',
  'text',
  'summary',
  'subtitle',
  'description',
  'content',
  'header',
  'footer',
  'alt',
];

/** These show their name or their first argument. */
const LABELLED = /(?:^|\/)(?:badge|button|label|kbd|tag|term|abbr|file|folder)$/;

function imageOf(shortcode: Shortcode, src: string): string {
  const sizes = ['width', 'height'].flatMap((side) => {
    const size = shortcode.named.get(side);
    return size && /^[\d.]+[a-z%]*$/.test(size) ? `${side}=${size}` : [];
  });
  const image = `![${literal(argument(shortcode, 'alt') ?? '')}](${destination(src)})`;
  const sized = sizes.length > 0 ? `${image}{${sizes.join(' ')}}` : image;
  const link = argument(shortcode, 'link');
  return link ? linkTo(link, sized) : sized;
}

const figure: Read = (shortcode) => {
  const [src, id, title, caption, credit, creditUrl] = [
    'src',
    'id',
    'title',
    'caption',
    'attr',
    'attrlink',
  ].map((key) => shortcode.named.get(key));
  const anchor = id && /^[^\s{}]+$/.test(id) ? `[]{#${id}}` : '';
  const words = [title, caption, credit && creditUrl ? linkTo(creditUrl, credit) : credit]
    .filter(Boolean)
    .join(' — ');
  // People use a figure without an image as the caption of the code below it.
  if (!src) return words ? { known: true, text: anchor + words } : undefined;
  const image = anchor + imageOf(shortcode, src);
  return {
    known: true,
    text: `${image} ${words}`.trimEnd(),
    blocks: (state, map) => {
      const tokens = paragraphTokens(state, map, image);
      if (!words) return tokens;
      const head = headTokens(state, map, words, { role: 'caption', numbering: 'inserted' });
      return wrapped(state, [...tokens, ...head], asDivision({ role: 'figure' }));
    },
  };
};

/** What would be loaded from another site becomes a link to it. */
const embed =
  (addressOf: (id: string, shortcode: Shortcode) => string): Read =>
  (shortcode) => {
    const id = argument(shortcode, 'id') ?? shortcode.positional[0];
    const url = id && addressOf(id, shortcode);
    return url
      ? { known: true, text: linkTo(url, literal(argument(shortcode, 'title') ?? url)) }
      : undefined;
  };

const post = embed(
  (id, shortcode) => `https://x.com/${argument(shortcode, 'user') ?? 'i'}/status/${id}`,
);

const callout: Read = (shortcode) => {
  const [first, second] = shortcode.positional;
  const name = calloutNameOf(
    argument(shortcode, 'type', 'color', 'style', 'context', 'severity') ?? first,
  );
  const title = argument(shortcode, 'title', 'header') ?? (name ? second : first);
  const kind = calloutTag(
    name ?? calloutNameOf(shortcode.name.replace(/^(?:hint|notice)$/, '')),
    title,
  );
  const text = argument(shortcode, 'text');
  if (!text) return kind;
  return {
    ...kind,
    isEmpty: true,
    text,
    blocks: (state, map) => [
      ...(kind.blocks?.(state, map) ?? []),
      ...paragraphTokens(state, map, text),
    ],
  };
};

const details: Read = (shortcode) =>
  detailsTag(
    argument(shortcode, 'summary', 'title') ?? shortcode.positional[0],
    shortcode.named.get('open') === 'true' ||
      shortcode.named.get('closed') === 'false' ||
      shortcode.positional[1] === 'open',
  );

const KINDS: ReadonlyArray<[names: RegExp, read: Read]> = [
  [/^(?:figure|image|img)$/, figure],
  [/^youtube$/, embed((id) => `https://www.youtube.com/watch?v=${id}`)],
  [/^vimeo(?:_simple)?$/, embed((id) => `https://vimeo.com/${id}`)],
  [/^instagram(?:_simple)?$/, embed((id) => `https://www.instagram.com/p/${id}/`)],
  [
    /^gist$/,
    embed((user, { positional }) => `https://gist.github.com/${user}/${positional[1] ?? ''}`),
  ],
  [/^(?:x|tweet|twitter)(?:_simple)?$/, post],
  [/^qr$/, (shortcode) => ({ known: true, text: literal(argument(shortcode, 'text') ?? '') })],
  [
    /^(?:callout|hint|alert|notice|admonition|pageinfo|note|tip|info|important|warning|caution|danger)$/,
    callout,
  ],
  [/^(?:details|expand|collapse|spoiler)$/, details],
  [
    /^(?:tabs|tabpane)$/,
    (shortcode) =>
      tabsTag(
        argument(shortcode, 'items')
          ?.split(',')
          .map((item) => item.trim()),
      ),
  ],
  [
    /^tab$/,
    (shortcode) =>
      tabTag(
        argument(shortcode, 'name', 'title', 'header', 'label', 'tabname') ??
          shortcode.positional[0],
      ),
  ],
  [/^(?:toc|table_of_contents)$/, () => ({ known: true })],
];

/** Of a theme's own shortcode, the words that are meant for readers are kept, with their link. */
function wordsOf(shortcode: Shortcode): string {
  const { name, named, positional } = shortcode;
  const stated = WORDS.flatMap((key) => named.get(key) || []);
  const label = LABELLED.test(name) ? (named.get('name') ?? positional[0] ?? '') : '';
  const words = [...new Set(stated)].join(' — ') || literal(label);
  const link = argument(shortcode, 'link', 'href', 'url');
  return words && link ? linkTo(link, words) : words;
}

function read(text: string, at: number): Tag | undefined {
  const shortcode = shortcodeAt(text, at);
  if (!shortcode) return undefined;
  const { end, name, closes, isEmpty } = shortcode;
  if (closes) return { end, name, closes };
  const kind = KINDS.find(([names]) => names.test(name))?.[1](shortcode);
  return { end, name, isEmpty, ...(kind ?? { text: wordsOf(shortcode) }) };
}

const SYNTAX: TagSyntax = { kind: 'shortcode', opening: '{{', read };

export const shortcodes: Extension = (engine) => {
  blockTags(/\{\{[<%]/, SYNTAX)(engine);
  tags(SYNTAX)(engine);
};
