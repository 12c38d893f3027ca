import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  parsers: [
    {
      name: 'muse',
      description: 'Emacs Muse, and the dialect of Amusewiki',
      extensions: ['.muse', '.poem'],
      recognizes: (start) => /^(?:#[\w-]+ .*\n)*#title[ \t]+\S/.test(start),
      options: {
        dialect: {
          description: 'whose rules hold where they differ (default: by what the file holds)',
          type: 'string',
          choices: ['emacs', 'amusewiki'],
        },
        wikiNames: { description: 'link CamelCase names of pages', type: 'boolean' },
        interWiki: { description: 'other sites, as Name=address Name=address', type: 'string' },
        poem: { description: 'read each file as a poem: title, verse, notes', type: 'boolean' },
      },
      load: async () => (await import('./index.js')).parseMuse,
    },
  ],
};

export default plugin;
