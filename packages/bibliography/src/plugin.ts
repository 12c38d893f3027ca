import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  transforms: [
    {
      name: 'bibliography',
      description: 'Formats citations, and lists the works that they cite',
      stage: 'tree',
      isNeeded: (tree) => tree.metadata?.bibliography !== undefined,
      load: async () => (await import('./index.js')).formatCitations,
    },
  ],
};

export default plugin;
