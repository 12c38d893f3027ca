/** The components of Vue and MDX. Those of the default themes are read, and of any other its text is kept. */
import { blockTags } from '../../block-tags.js';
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
import { type Extension, literal } from '../../tokens.js';
import { type Element, elementAt, isComponent } from './syntax.js';

const WORDS = ['title', 'caption', 'label', 'text', 'summary', 'description', 'alt'];

const value = ({ values }: Element, ...keys: string[]): string | undefined => {
  const text = keys.map((key) => values.get(key)).find(Boolean);
  return text && literal(text);
};

function badge(element: Element): TagKind {
  const text = value(element, 'text');
  return { known: true, text: text && `(${text})` };
}

function image(element: Element): TagKind | undefined {
  const src =
    element.values.get('src') ?? element.values.get('img') ?? element.values.get('sources');
  return src
    ? { known: true, text: `![${value(element, 'alt') ?? ''}](${destination(src)})` }
    : undefined;
}

const KINDS: ReadonlyArray<[names: RegExp, read: (element: Element) => TagKind | undefined]> = [
  [/^Badge$/, badge],
  [/^(?:Tabs|CodeGroup)$/, () => tabsTag()],
  [
    /^(?:TabItem|Tab|CodeGroupItem)$/,
    (element) => tabTag(value(element, 'label', 'title', 'name', 'value')),
  ],
  [
    /^(?:Admonition|Callout)$/,
    (element) => calloutTag(calloutNameOf(element.values.get('type')), value(element, 'title')),
  ],
  [
    /^Details$/,
    (element) => detailsTag(value(element, 'summary', 'title'), element.values.has('open')),
  ],
  [/^(?:Image|ThemedImage)$/, image],
  [/^(?:ClientOnly|BrowserOnly|TOCInline|template)$/, () => ({ known: true })],
];

function wordsOf(element: Element): string {
  const words = [...new Set(WORDS.flatMap((key) => value(element, key) ?? []))].join(' — ');
  const link = element.values.get('href') ?? element.values.get('to') ?? element.values.get('link');
  return words && link ? linkTo(link, words) : words;
}

function read(text: string, at: number): Tag | undefined {
  const element = elementAt(text, at);
  if (!element || !isComponent(element.name)) return undefined;
  const { end, name, closes, isEmpty } = element;
  if (closes) return { end, name, closes };
  const kind = KINDS.find(([names]) => names.test(name))?.[1](element);
  return { end, name, isEmpty, ...(kind ?? { text: wordsOf(element) }) };
}

const SYNTAX: TagSyntax = { kind: 'component', opening: '<', read };

export const components: Extension = (engine) => {
  blockTags(/<\/(?:[A-Z]|template|\w+-)/, SYNTAX)(engine);
  tags(SYNTAX)(engine);
};
