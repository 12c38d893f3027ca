import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  transforms: [
    {
      name: 'math',
      description: 'Reads the TeX of formulas into MathML',
      stage: 'document',
      isNeeded: (document) => document.refinements.has('formula'),
      load: async () => (await import('./index.js')).addMathml,
    },
  ],
};

export default plugin;
