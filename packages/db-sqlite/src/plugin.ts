import type { DriverPlugin } from '@pincite/db';

const plugin: DriverPlugin = {
  drivers: [
    {
      name: 'sqlite',
      description: 'A searchable database of all the documents',
      isFormat: true,
      accepts: (target) => !/^[a-z][a-z\d+]+:\/\//i.test(target),
      load: async () => (await import('./index.js')).openSqlite,
    },
  ],
};

export default plugin;
