import { metadataFrom, type ParseContext, placeAt, type SourceText } from '@pincite/model';
import { filesOf } from '@pincite/parse-book/bind';
import { githubAnchor } from '../anchors.js';
import { fileItem, type ProjectReader } from '../description.js';
import { readSettings, Setting } from '../settings.js';
import { readSummary } from '../summary.js';

const START = placeAt(undefined, 1);

/** A book in several languages, or with a `root`, has its `book.json` in the folder above. */
function bookJson(source: SourceText, { include, report }: ParseContext): Setting {
  const [own, above] = ['book.json', '../book.json'].map((path) => {
    const text = include?.(path, source, START, { optional: true, dispensable: true });
    return text && /[^\s{}]/.test(text.text) ? readSettings(text, report) : undefined;
  });
  return (own && above ? own.over(above) : (own ?? above)) ?? new Setting(START);
}

export const readGitbook: ProjectReader = (source, context) => {
  const summary = readSummary(source, context);
  if (!summary) return undefined;
  const settings = bookJson(source, context);
  const readme = settings.get('structure', 'readme').text ?? 'README.md';
  const introduction = context.include?.(readme, source, START, { optional: true });
  const isListed = filesOf(summary.items).some(({ path }) => path === readme);
  // The heading of a summary nearly always says "Summary", and that of the README names the book.
  const [, heading] = /^# +([^\n{<]+)/m.exec(introduction?.text ?? '') ?? [];
  const fields = ['title', 'author', 'description', 'isbn'].map(
    (key) => [key, settings.get(key).text ?? ''] as const,
  );
  const language = context.language ?? settings.get('language').text ?? '';
  const variables = [...settings.get('variables').texts('book'), ...settings.texts('config')];
  return {
    metadata: metadataFrom([...fields, ['title', heading ?? ''], ['language', language]]),
    items: [...(introduction && !isListed ? [fileItem(readme, START)] : []), ...summary.items],
    root: '',
    options: {
      dialect: 'gitbook',
      root: '',
      variables: JSON.stringify(Object.fromEntries(variables)),
    },
    anchorOf: githubAnchor,
  };
};
