import type { Format, FormatEntry, Plugin } from '@pincite/model';

const options: FormatEntry['options'] = {
  fragment: {
    description: 'Leave out the head, header and footer, for a host such as Ikiwiki',
    type: 'boolean',
  },
};

async function highlighting(format: Format): Promise<Format> {
  return (await import('./lazy-highlighting.js')).withLazyHighlighting(format);
}

const plugin: Plugin = {
  formats: [
    {
      name: 'html',
      description: 'The whole document on one web page',
      suffix: '.html',
      webPages: 'single',
      options,
      load: async () => highlighting((await import('./single-page.js')).toHtml),
    },
    {
      name: 'html-segments',
      description: 'A web page for each chapter',
      suffix: '/index.html',
      folder: 'html',
      webPages: 'segments',
      options,
      load: async () => highlighting((await import('./segmented.js')).toHtmlSegments),
    },
  ],
};

export default plugin;
