import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  parsers: [
    {
      name: 'markdown',
      description: 'CommonMark and GitHub Flavored Markdown, with footnotes and front matter',
      extensions: ['.md', '.markdown', '.mdown', '.mkd'],
      fragmentExtensions: ['.qmd', '.rmd'],
      extensionsWith: ({ dialect }) => (dialect === 'vitepress' ? ['.mdx'] : []),
      recognizes: (start) =>
        /^---\s*\n[\w-]+:\s|^\s*#{1,3} (?!SiSU\b)\S.*(?:\n *\n|\n?$)/.test(start),
      options: {
        dialect: {
          description: 'which extensions are read (default: those that cannot be ordinary prose)',
          type: 'string',
          choices: [
            'default',
            'gfm',
            'mdbook',
            'gitbook',
            'mkdocs',
            'pandoc',
            'quarto',
            'vitepress',
            'obsidian',
            'hugo',
          ],
        },
        smart: {
          description: 'make typographic quotes and dashes (default: as the dialect does)',
          type: 'boolean',
        },
      },
      load: async () => (await import('./index.js')).parseMarkdown,
    },
  ],
};

export default plugin;
