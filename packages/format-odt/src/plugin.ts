import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  formats: [
    {
      name: 'odt',
      description: 'OpenDocument text, for word processors',
      suffix: '.odt',
      options: {
        paper: {
          type: 'string',
          choices: ['a4', 'letter', 'legal', 'a5', 'b5'],
          description: "The size of the page (the document's, or a4)",
        },
      },
      load: async () => {
        const { withLazyHighlighting } = await import('@pincite/format-html/lazy-highlighting');
        return withLazyHighlighting((await import('./write.js')).writeOdt);
      },
    },
  ],
};

export default plugin;
