import {
  metadataFrom,
  type ParseContext,
  type Reporter,
  SILENT,
  type SourceText,
  textOf,
} from '@pincite/model';
import { filesOf, type Item } from '@pincite/parse-book/bind';
import { mkdocsAnchor } from '../anchors.js';
import { fileItem, groupItem, isAddress, type ProjectReader } from '../description.js';
import { exclusionTest } from '../exclusions.js';
import { grouped, inFolderOrder } from '../folder-order.js';
import { addressOf, joined, within } from '../paths.js';
import { readSettings, Setting } from '../settings.js';

const MARKDOWN = /\.(?:md|markdown|mdown|mkdn?)$/i;

function withInherited(source: SourceText, context: ParseContext): Setting | undefined {
  const own = readSettings(source, context.report);
  const { text: path, place } = own?.get('INHERIT') ?? {};
  const text = path ? context.include?.(path, source, place) : undefined;
  const base = text && withInherited(text, context);
  return base ? own?.over(base) : own;
}

/** Plugins and extensions are named in a list or in a map, with their settings or without. */
function membersOf(setting: Setting): Map<string, Setting> {
  return new Map(
    setting.all.flatMap((each) =>
      each.text ? [[each.text, new Setting(each.place)] as const] : [...each.entries],
    ),
  );
}

/** `paths` are all the texts, for an entry that names a folder. */
function navItems(entry: Setting, root: string, paths: readonly string[], title?: string): Item[] {
  const { text, place, list, entries } = entry;
  if (entries.size > 0)
    return [...entries].flatMap(([name, value]) => navItems(value, root, paths, name));
  if (text && isAddress(text)) return [groupItem(title ?? text, place, { url: text })];
  const inner = text?.endsWith('/')
    ? paths.flatMap((path) => (path.startsWith(text) ? path.slice(text.length) : []))
    : [];
  if (text && inner.length === 0)
    return [fileItem(joined(root, text.replace(/#.*/, '')), place, { listedTitle: title })];
  const items = text
    ? inFolderOrder(inner, joined(root, text), place)
    : list.flatMap((each) => navItems(each, root, paths));
  return title === undefined ? items : [grouped(title, items, place)];
}

/** MkDocs publishes the files that `nav` leaves out too, so they follow the others. */
function allItems(
  settings: Setting,
  root: string,
  paths: readonly string[],
  report: Reporter,
): Item[] {
  const nav = settings.entries.get('nav') ?? settings.get('pages');
  const excluded = [settings.get('exclude_docs'), settings.get('draft_docs')];
  const isExcluded = exclusionTest('/templates/', excluded, report);
  const { place } = settings.get('docs_dir');
  const texts = paths.filter((path) => MARKDOWN.test(path) && !isExcluded(path));
  const listed = navItems(nav, root, texts);
  const known = new Set(filesOf(listed).map(({ path }) => path));
  const others = texts.filter((path) => !known.has(joined(root, path)));
  const rest = inFolderOrder(others, root, place);
  const home = rest.filter(
    (item) => item.kind === 'file' && /^(?:index|readme)\./i.test(within(root, item.path)),
  );
  return [...home, ...listed, ...rest.filter((item) => !home.includes(item))];
}

export const readMkdocs: ProjectReader = (source, context) => {
  const settings = withInherited(source, context);
  if (!settings) return undefined;
  const root = joined(settings.get('docs_dir').text ?? 'docs');
  const paths = context.list?.(root || '.', settings.get('docs_dir').place) ?? [];
  const textAt = (...keys: string[]): string => settings.get(...keys).text ?? '';
  const extensions = membersOf(settings.get('markdown_extensions'));
  const snippets = extensions.get('pymdownx.snippets');
  const textsOf = (setting?: Setting): string =>
    JSON.stringify(setting?.all.flatMap(({ text }) => text ?? []) ?? []);
  const hasFolderUrls = !/^false$/i.test(textAt('use_directory_urls'));
  const plugins = membersOf(settings.get('plugins'));
  const redirects = plugins.get('redirects')?.get('redirect_maps').entries ?? [];
  const names = [...extensions.keys(), ...plugins.keys()];
  const variables = [...settings.get('extra').texts(''), ...settings.texts('config')];
  return {
    metadata: metadataFrom([
      ['title', textAt('site_name')],
      ['author', textAt('site_author')],
      ['description', textAt('site_description')],
      ['copyright', plainText(textAt('copyright'), source, context)],
      ['language', textAt('theme', 'language') || textAt('theme', 'locale')],
    ]),
    items: allItems(settings, root, paths, context.report),
    files: new Set(paths.map((path) => joined(root, path))),
    root,
    options: {
      dialect: 'mkdocs',
      root,
      smart: extensions.has('smarty') || extensions.has('markdown.extensions.smarty'),
      extensions: JSON.stringify(
        names.map((name) => name.split(/[.:/]/).findLast((part) => !/Extension$/.test(part))),
      ),
      variables: JSON.stringify(Object.fromEntries(variables)),
      hasPrograms: settings.get('hooks').all.length > 0,
      snippetFolders: textsOf(snippets?.get('base_path')),
      appendedSnippets: textsOf(snippets?.get('auto_append')),
    },
    anchorOf: mkdocsAnchor,
    hasFolderUrls,
    redirects: [...redirects].flatMap(([from, { text: to }]) =>
      to ? { from: addressOf(from, hasFolderUrls), to: isAddress(to) ? to : `/${to}` } : [],
    ),
  };
};

/** A statement of copyright is HTML, which Markdown reads as well. */
function plainText(html: string, source: SourceText, context: ParseContext): string {
  const text = { path: source.path, text: html };
  const tree = context.parserFor?.(text, 'markdown')(text, { report: SILENT });
  return tree ? textOf(tree) : html;
}
