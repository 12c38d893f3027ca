import {
  bibliographyField,
  joinBibliographies,
  type Metadata,
  metadataFrom,
  type ParseContext,
} from '@pincite/model';
import { filesOf, type Item } from '@pincite/parse-book/bind';
import { pandocAnchor } from '../anchors.js';
import { fileItem, groupItem, isAddress, type ProjectReader } from '../description.js';
import { exclusionTest } from '../exclusions.js';
import { inFolderOrder } from '../folder-order.js';
import { joined } from '../paths.js';
import { readSettings, Setting } from '../settings.js';

const TEXT = /\.(?:[qr]?md|ipynb)$/i;
/** Quarto renders no file or folder whose name starts with `_`, and no README. */
const NOT_RENDERED = /(?:^|\/)(?:_|README\.)|\.ipynb$/;

/** Gives the files that a pattern or a folder in a sidebar stands for. */
type Expander = (pattern: string, entry: Setting) => Item[];

function patternOf(entry: Setting): string | undefined {
  const { text = '' } = entry;
  return entry.get('auto').text ?? (TEXT.test(text) && !text.includes('*') ? undefined : text);
}

/** An entry of `chapters` or of a sidebar: a path, a file with its title, a part or a section. */
function itemsOf(entry: Setting, expand?: Expander): Item[] {
  const { place } = entry;
  const pattern = patternOf(entry);
  if (pattern && expand) return expand(pattern, entry);
  const inner = [
    ...entry.get('chapters').list,
    ...entry.get('contents').all,
    ...entry.get('menu').list,
  ];
  const items = inner.flatMap((each) => itemsOf(each, expand));
  const isPart = entry.entries.has('part');
  const head = entry.text ?? entry.get('part').text ?? entry.get('section').text;
  const link = entry.get('href').text ?? entry.get('file').text ?? head ?? '';
  const title = entry.get('text').text ?? (head === link && TEXT.test(link) ? undefined : head);
  if (isAddress(link) && link !== head)
    return title ? [groupItem(title, place, { url: link })] : [];
  if (TEXT.test(link))
    return [fileItem(joined(link), place, { listedTitle: title, items, isPart })];
  if (!title || items.length === 0) return items;
  return [groupItem(title, place, { kind: isPart ? 'part' : 'chapter', items })];
}

function bookItems(book: Setting, appendices: string): Item[] {
  const chapters = book.get('chapters').list.flatMap((each) => itemsOf(each));
  const { list, place } = book.get('appendices');
  if (list.length === 0) return chapters;
  // Quarto letters its appendices, so they must not go on with the numbers of the chapters.
  const items = list.flatMap((each) => itemsOf(each)).map((item) => ({ ...item, isPlain: true }));
  return [...chapters, groupItem(appendices, place, { kind: 'part', items })];
}

/** Tests a path against patterns that start at the project's folder. One with `!` takes files out again. */
function matcherOf(patterns: readonly string[], { place }: Setting, { report }: ParseContext) {
  const lines = patterns.map((pattern) =>
    pattern.replace(/^(!?)\.?\/?/, (_, not) => (/^!?\*[^/]*$/.test(pattern) ? not : `${not}/`)),
  );
  return exclusionTest('!*', [new Setting(place, lines.join('\n'))], report);
}

function renderedFiles(settings: Setting, context: ParseContext): string[] {
  const render = settings.get('project', 'render');
  const patterns = render.all.flatMap(({ text }) => text ?? []);
  const isNamed = matcherOf(
    patterns.some((each) => !each.startsWith('!')) ? patterns : ['*', ...patterns],
    render,
    context,
  );
  const output = `${joined(settings.get('project', 'output-dir').text ?? '_site')}/`;
  return (context.list?.('.', settings.place) ?? []).filter(
    (path) =>
      TEXT.test(path) && !NOT_RENDERED.test(path) && !path.startsWith(output) && isNamed(path),
  );
}

/** A website is every file of its folder. Those of its menus come first, in that order. */
function websiteItems(settings: Setting, context: ParseContext): Item[] {
  const files = renderedFiles(settings, context);
  const expand: Expander = (pattern, entry) => {
    const matches = matcherOf([/^(?:auto|true)$/.test(pattern) ? '*' : pattern], entry, context);
    const folder = /^(?:auto|true)$/.test(pattern) ? '' : joined(pattern.replace(/[^/]*\*.*/, ''));
    const within = files.filter(matches).map((path) => path.slice(folder ? folder.length + 1 : 0));
    return inFolderOrder(within.filter(Boolean), folder, entry.place);
  };
  const website = settings.get('website');
  const bars = ['left', 'right'].flatMap((side) => website.get('navbar', side).list);
  const listed = [...website.get('sidebar').all, ...bars].flatMap((each) => itemsOf(each, expand));
  const known = new Set(filesOf(listed).map(({ path }) => path));
  const others = files.filter((path) => !known.has(path));
  const home = others.filter((path) => /^index\.\w+$/.test(path));
  const rest = others.filter((path) => !home.includes(path));
  return [
    ...inFolderOrder(home, '', settings.place),
    ...listed,
    ...inFolderOrder(rest, '', settings.place),
  ];
}

/** A notebook cannot be read, and should cost only itself. */
function withoutNotebooks(items: readonly Item[], context: ParseContext): Item[] {
  return items.flatMap((item): Item[] => {
    const inner = withoutNotebooks(item.items ?? [], context);
    if (item.kind !== 'file' || !/\.ipynb$/i.test(item.path)) return [{ ...item, items: inner }];
    const reason = `The notebook "${item.path}" is left out; "quarto convert" makes a .qmd file of it`;
    context.report.warn('not-run', reason, item.place);
    return inner;
  });
}

function nameOf(person: Setting): string {
  const name = person.entries.get('name') ?? person;
  return (
    name.text ??
    name.get('literal').text ??
    ['given', 'family'].map((key) => name.get(key).text ?? '').join(' ')
  );
}

function metadataOf(settings: Setting, work: Setting): Metadata {
  const valuesOf = (key: string): readonly Setting[] =>
    (work.entries.get(key) ?? settings.get(key)).all;
  const keys =
    'title subtitle description abstract date lang isbn doi publisher license copyright keywords';
  const fields = keys
    .split(' ')
    .flatMap((key) => valuesOf(key).map(({ text = '' }) => [key, text] as const))
    // These dates are worked out as Quarto runs, and a build never reads the clock.
    .filter(([key, value]) => key !== 'date' || !/^(?:today|now|last-modified)$/.test(value));
  const authors = [...valuesOf('author'), ...valuesOf('authors')].map(
    (each) => ['author', nameOf(each)] as const,
  );
  const metadata = metadataFrom([...fields, ...authors]);
  const cover = work.get('cover-image').text;
  const isNumbered =
    settings.entries.has('book') && settings.get('number-sections').text !== 'false';
  const presentation = {
    ...(cover && { cover: { url: cover } }),
    ...(isNumbered && { numberHeadingsFrom: 1 }),
  };
  const bibliography = joinBibliographies(
    ['bibliography', 'csl', 'nocite'].map((key) => {
      const stated = [work, settings.get('format', 'html')].find(({ entries }) => entries.has(key));
      const { all, place } = (stated ?? settings).get(key);
      return bibliographyField(
        key,
        all.map(({ text }) => text),
        place,
      );
    }),
  );
  return { ...metadata, ...(bibliography && { bibliography }), presentation };
}

/** The values of a mapping, by their paths, such as `book.title`. */
function textsIn({ entries }: Setting, path = ''): Array<[string, string]> {
  return [...entries].flatMap(
    ([key, value]): Array<[string, string]> =>
      value.text === undefined ? textsIn(value, `${path}${key}.`) : [[path + key, value.text]],
  );
}

function cellOptionsOf(settings: Setting): Record<string, string> {
  const display = [settings, settings.get('format', 'html')]
    .flatMap((each) => textsIn(each))
    .filter(([key]) => /^code-(?:fold|summary)$/.test(key));
  const running = [settings.get('knitr', 'opts_chunk'), settings.get('execute')];
  return Object.fromEntries([...display, ...running.flatMap((each) => textsIn(each))]);
}

export const readQuarto: ProjectReader = (source, context) => {
  const settings = readSettings(source, context.report);
  if (!settings) return undefined;
  const book = settings.entries.get('book');
  const appendices = settings.get('language', 'section-title-appendices').text ?? 'Appendices';
  return {
    metadata: metadataOf(settings, book ?? settings.get('website')),
    items: withoutNotebooks(
      book ? bookItems(book, appendices) : websiteItems(settings, context),
      context,
    ),
    root: '',
    options: {
      dialect: 'quarto',
      root: '',
      cellOptions: JSON.stringify(cellOptionsOf(settings)),
      projectFields: JSON.stringify(Object.fromEntries(textsIn(settings))),
    },
    anchorOf: pandocAnchor,
  };
};
