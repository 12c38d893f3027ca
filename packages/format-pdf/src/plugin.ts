import type { Plugin } from '@pincite/model';

const plugin: Plugin = {
  formats: [
    {
      name: 'pdf',
      description: 'A typeset book or article',
      suffix: '.pdf',
      cost: 15,
      options: {
        paper: {
          type: 'string',
          choices: ['a4', 'letter', 'legal', 'a5', 'b5'],
          description: "The size of the page (the document's, or a4)",
        },
        orientation: {
          type: 'string',
          choices: ['portrait', 'landscape'],
          description: 'Landscape pages have two columns',
        },
      },
      load: () => import('./isolated.js').then(({ isolated, book }) => isolated(book)),
    },
    {
      name: 'slides-pdf',
      description: 'Finished 16:9 slides',
      suffix: '.slides.pdf',
      load: () => import('./isolated.js').then(({ isolated, slides }) => isolated(slides)),
    },
  ],
};

export default plugin;
