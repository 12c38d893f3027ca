import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  collections: [
    {
      name: 'site',
      description: 'A home page, catalogues, manifests and search around the documents',
      isSite: true,
      needsRecords: true,
      load: async () => (await import('./index.js')).toSite,
    },
  ],
};

export default plugin;
