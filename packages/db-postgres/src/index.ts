import type { Driver, StoredDocument } from '@pincite/db';
import { Fault } from '@pincite/model';
import { Connections } from './connections.js';
import { find, numberings, passages } from './find.js';
import { holdings, put, remove } from './put.js';
import { type Database, drop, openSchema } from './schema.js';
import { chooseSchema } from './search-path.js';
import { settingsOf } from './settings.js';
import { describeTarget } from './target.js';

async function open(url: string, create: boolean): Promise<Database> {
  const settings = settingsOf(url);
  const connections = new Connections(settings);
  try {
    const choice = await chooseSchema(connections, settings.searchPath);
    return await openSchema(connections, choice, create);
  } catch (error) {
    await connections.close();
    throw error;
  }
}

function list({ connections, tables }: Database): Promise<StoredDocument[]> {
  return connections.select(
    `SELECT id, language, title, source, passages FROM ${tables.documents} ORDER BY 1, 2`,
  );
}

export const openPostgres: Driver = async (url, { create }) => {
  const { name, causeOf } = describeTarget(url);
  const trying = <Result>(verb: string, work: Promise<Result>): Promise<Result> =>
    work.catch((error) => {
      throw new Fault('database', `Cannot ${verb} the database ${name}: ${causeOf(error)}`);
    });
  const database = await trying('open', open(url, create));
  return {
    put: (record, owner) => trying('write to', put(database, record, owner)),
    find: (query, page) => trying('search', find(database, query, page)),
    passages: (id, ocn) => trying('read', passages(database, id, ocn)),
    numberings: (id) => trying('read', numberings(database, id)),
    list: () => trying('read', list(database)),
    holdings: () => trying('read', holdings(database)),
    remove: (id, language) => trying('write to', remove(database, id, language)),
    drop: () => trying('write to', drop(database)),
    close: () => database.connections.close(),
  };
};
