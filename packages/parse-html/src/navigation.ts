/** Finds what leads from page to page, which a single document has no use for. */
import { type Block, type Node, walk } from '@pincite/model';
import { siblingPage } from './back-links.js';
import { attribute, type Content, descendants, type Element, textIn } from './elements.js';

const BAR_NAME =
  /(?:^| )(?:nav|navbar|nav-?panel|navheader|navfooter|navigation|breadcrumbs?|skip-link)(?: |$)/i;
const CONTENTS_NAME = /(?:^| )(?:toc|section-toc|mini-toc|contents|shortcontents|menu)(?: |$)/i;
const WIKI_CONTROL = /(?:^| )(?:(?:mw-)?editsection|mw-jump(?:-link)?)(?: |$)/;
const BAR_WORDS =
  /\b(?:next|prev|previous|up|home|top|back|forward|first|last|index|contents|table of|page|to)\b/gi;
/** A bar names pages, but says little else. With more text than this it is kept. */
const MOST_UNLINKED_IN_BAR = 200;

const isLink = (element: Element): boolean =>
  element.name === 'a' && element.attributes.has('href');
const namesOf = (element: Element): string =>
  `${attribute(element, 'class')} ${attribute(element, 'id')}`;
const letterCount = (text: string): number => text.replace(/\P{L}+/gu, '').length;

function unlinkedText(content: Content): string {
  if (content.type !== 'element') return textIn(content);
  if (isLink(content) || /^(?:script|style)$/.test(content.name)) return '';
  return content.children.map(unlinkedText).join('');
}

function isBar(element: Element): boolean {
  const isNamed =
    element.name === 'nav' ||
    attribute(element, 'role') === 'navigation' ||
    /navigation/i.test(attribute(element, 'summary')) ||
    BAR_NAME.test(namesOf(element));
  return isNamed && letterCount(unlinkedText(element)) <= MOST_UNLINKED_IN_BAR;
}

/** A table of contents is nearly all links, and they stay within the folder. */
export function isContents(element: Element): boolean {
  if (!CONTENTS_NAME.test(namesOf(element))) return false;
  const hrefs = descendants(element)
    .filter(isLink)
    .map((link) => attribute(link, 'href'));
  if (hrefs.length === 0 || !hrefs.every((href) => href.startsWith('#') || siblingPage(href))) {
    return false;
  }
  const unlinked = unlinkedText(element).replace(/(?:table of |short )?contents/gi, '');
  return letterCount(unlinked) === 0;
}

/** MediaWiki puts links to edit a section, and to jump to the text, among the words of a page. */
const isWikiControl = (element: Element): boolean => WIKI_CONTROL.test(attribute(element, 'class'));

function isPermalink(element: Element): boolean {
  return attribute(element, 'href').startsWith('#') && /^\s*[¶#§🔗]\s*$/u.test(textIn(element));
}

/** Empties bars, tables of contents and permalinks. Their own names stay, for links to land on. */
export function removeNavigation(parent: Element, isJoined: (href: string) => boolean): void {
  const leadsWithin = (link: Element): boolean =>
    !isLink(link) || isJoined(attribute(link, 'href'));
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    const isOwnContents = isContents(child) && descendants(child).every(leadsWithin);
    if (isOwnContents || isBar(child) || isPermalink(child) || isWikiControl(child))
      child.children = [];
    else removeNavigation(child, isJoined);
  }
}

export function nextPage(elements: Element[]): string | undefined {
  const isNext = (element: Element): boolean => {
    if (/\bnext\b/i.test(attribute(element, 'rel'))) return true;
    if (!isLink(element)) return false;
    const alts = descendants(element).map((inner) => attribute(inner, 'alt'));
    return /^\W*next(?: page)?\W*$/i.test((textIn(element) + alts.join('')).slice(0, 80));
  };
  return elements
    .filter(isNext)
    .map((element) => siblingPage(attribute(element, 'href')))
    .find(Boolean);
}

function survey(block: Block): { words: string; unlinked: string; urls: string[] } {
  const found = { words: '', unlinked: '', urls: [] as string[] };
  const read = (node: Node, inLink: boolean): void =>
    walk(node, (each) => {
      if (each.type === 'link' && !inLink) {
        found.urls.push(each.url);
        read(each, true);
        return false;
      }
      const text = each.type === 'image' ? (each.alt ?? '') : 'value' in each ? each.value : '';
      found.words += ` ${text}`;
      if (!inLink) found.unlinked += text;
      return true;
    });
  read(block, false);
  return found;
}

/** A bar that nothing marks as one, such as `Next Previous Contents`. */
export function isPlainBar(block: Block): boolean {
  if (block.type !== 'paragraph' && block.type !== 'table') return false;
  const { words, unlinked, urls } = survey(block);
  if (urls.length === 0) return false;
  if (/^\s*(?:Next|Previous|Up):/.test(unlinked))
    return !letterCount(unlinked.replace(BAR_WORDS, ''));
  return letterCount(words) > 0 && letterCount(words.replace(BAR_WORDS, '')) === 0;
}

/** A heading or list that only links to further pages, as the contents on a first page do. */
export function isPlainContents(block: Block, isFurther: (href: string) => boolean): boolean {
  if (!/^(?:heading|list|definitionList)$/.test(block.type)) return false;
  const { unlinked, urls } = survey(block);
  return urls.length > 0 && urls.every(isFurther) && letterCount(unlinked) === 0;
}
