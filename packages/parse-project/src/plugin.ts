import type { ParserEntry, Plugin } from '@pincite/model';

/** A folder that holds a project file keeps its own meaning, so no file counts as a part there. */
const shared: Pick<ParserEntry, 'extensions' | 'partsOf'> = {
  extensions: [],
  partsOf: async () => [],
};

const plugin: Plugin = {
  parsers: [
    {
      ...shared,
      name: 'mdbook',
      description: 'An mdBook, by its book.toml',
      fileNames: ['book.toml'],
      load: async () => (await import('./index.js')).parseMdbook,
    },
    {
      ...shared,
      name: 'summary',
      description: 'A book of GitBook or HonKit, by its SUMMARY.md',
      fileNames: ['SUMMARY.md'],
      load: async () => (await import('./index.js')).parseGitbook,
    },
    {
      ...shared,
      name: 'mkdocs',
      description: 'An MkDocs site, by its mkdocs.yml',
      fileNames: ['mkdocs.yml', 'mkdocs.yaml'],
      load: async () => (await import('./index.js')).parseMkdocs,
    },
    {
      ...shared,
      name: 'quarto',
      description: 'A Quarto book or website, by its _quarto.yml',
      fileNames: ['_quarto.yml', '_quarto.yaml'],
      load: async () => (await import('./index.js')).parseQuarto,
    },
  ],
};

export default plugin;
