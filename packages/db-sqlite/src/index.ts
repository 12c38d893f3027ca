import type { Driver, StoredDocument } from '@pincite/db';
import { Fault } from '@pincite/model';
import { isCorruption, verify } from './corruption.js';
import type { Database } from './database.js';
import { find, numberings, passages } from './find.js';
import { holdings, put, remove } from './put.js';
import { DROP } from './schema.js';
import { Session } from './session.js';

function list(database: Database): StoredDocument[] {
  return database
    .statement('SELECT id, language, title, source, passages FROM pincite_documents ORDER BY 1, 2')
    .all()
    .map((row) => ({ ...row }));
}

export const openSqlite: Driver = async (path, { create }) => {
  const session = new Session(path, create);
  const failure = (verb: string) => (error: Error) => {
    const fault = new Fault('database', `Cannot ${verb} the database ${path}: ${error.message}`);
    throw Object.assign(fault, { isDamage: isCorruption(error) });
  };
  const read = <Result>(verb: string, work: (database: Database) => Result): Promise<Result> =>
    session.read(work).catch(failure(verb));
  const write = <Result>(work: (database: Database) => Result): Promise<Result> =>
    session.write(work).catch(failure('write to'));
  await read('open', () => undefined).catch(async (error) => {
    await session.close();
    throw error;
  });
  return {
    put: (record, owner) => write((database) => put(database, record, owner)),
    putAll: (records, owner) =>
      write((database) => {
        for (const record of records) put(database, record, owner);
      }),
    find: (query, page) => read('search', (database) => find(database, query, page)),
    passages: (id, ocn) => read('read', (database) => passages(database, id, ocn)),
    numberings: (id) => read('read', (database) => numberings(database, id)),
    list: () => read('read', list),
    holdings: () => read('read', holdings),
    verify: () => read('read', verify),
    remove: (id, language) => write((database) => remove(database, id, language)),
    drop: () => write((database) => database.connection.exec(DROP)),
    close: () => session.close(),
  };
};
