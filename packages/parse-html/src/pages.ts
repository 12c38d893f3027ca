import { type ParseContext, type Place, placeAt, type SourceText } from '@pincite/model';
import { backLinks, isFurtherPage, siblingPage } from './back-links.js';
import { TreeBuilder } from './builder.js';
import { attribute, descendants, type Element } from './elements.js';
import { isContents, nextPage } from './navigation.js';

export interface Page {
  name: string;
  root: Element;
  elements: Element[];
}

interface Lead {
  name: string;
  place: Place;
  /** The page may be missing, or no part of this document. */
  isGuess?: boolean;
}

function readPage(source: SourceText, file: string | undefined, context: ParseContext): Page {
  const builder = new TreeBuilder(context.report);
  builder.root.position = placeAt(file, 1);
  builder.html(source.text, builder.root.position);
  const name = source.path.split('/').at(-1) ?? '';
  const elements = descendants(builder.root);
  // These two tags hold nothing in the tree, so the root takes the direction that they state.
  const directed = elements.findLast(
    (each) => /^(?:html|body)$/.test(each.name) && attribute(each, 'dir'),
  );
  if (directed) builder.root.attributes = new Map([['dir', attribute(directed, 'dir')]]);
  return { name, root: builder.root, elements };
}

function linksAmong(elements: Element[]): Lead[] {
  return elements.flatMap((element) => {
    const name = element.name === 'a' && siblingPage(attribute(element, 'href'));
    return name ? [{ name, place: element.position }] : [];
  });
}

/** Subsections come before the next page, since Texinfo's "next" stays on one level. */
function leadsOf({ root, elements }: Page): Lead[] {
  const contents = linksAmong(elements.filter(isContents).flatMap((each) => descendants(each)));
  const guesses = contents.map((lead) => ({ ...lead, isGuess: true }));
  const next = nextPage(elements);
  return next ? [...guesses, { name: next, place: root.position }] : guesses;
}

/** People save one page of many, and that page is still worth reading. */
function follow(lead: Lead, from: SourceText, context: ParseContext): SourceText | undefined {
  const text = context.include?.(lead.name, from, lead.place, { optional: true });
  if (context.include && !text && !lead.isGuess) {
    const reason = `The next page, "${lead.name}", is missing, so the document may be incomplete`;
    context.report.warn('broken-link', reason, lead.place);
  }
  return text;
}

/** The page, and if it is the first of a split document, the others in reading order. */
export function readPages(source: SourceText, context: ParseContext): Page[] {
  const first = readPage(source, undefined, context);
  const pages = [first];
  if (isFurtherPage(source.text, first.name)) return pages;
  const texts = new Map<string, SourceText | undefined>();
  const joined = new Set([first.name]);
  // An index with no "next" may still list pages that point back at it.
  const listed = /^index\./i.test(first.name) ? linksAmong(first.elements) : [];
  const leads = [
    ...leadsOf(first),
    ...listed.map((lead) => ({ ...lead, isGuess: true })),
  ].reverse();
  for (let lead = leads.pop(); lead; lead = leads.pop()) {
    if (joined.has(lead.name)) continue;
    if (!texts.has(lead.name)) texts.set(lead.name, follow(lead, source, context));
    const text = texts.get(lead.name);
    if (!text || !isFurtherPage(text.text, lead.name)) continue;
    if (lead.isGuess && !backLinks(text.text).some((name) => joined.has(name))) continue;
    const page = { ...readPage(text, text.path, context), name: lead.name };
    pages.push(page);
    joined.add(page.name);
    for (const each of leadsOf(page).reverse()) leads.push(each);
  }
  return pages;
}
