import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  formats: [
    {
      name: 'source',
      description: 'The marked-up text as it was written, with the files that it uses',
      suffix: '',
      load: async () => (await import('./index.js')).toSource,
    },
    {
      name: 'pod',
      description: 'A zip of the sources, which builds to the same outputs anywhere',
      suffix: '.zip',
      holdsTranslations: true,
      load: async () => (await import('./index.js')).toPod,
    },
  ],
};

export default plugin;
