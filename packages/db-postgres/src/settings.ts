/** Parts a URL into what node-postgres is given, and what this driver sees to itself. */
import { decodeReference } from '@pincite/model';
import pg from 'pg';
import { isTlsParameter, type Transport, transportsFor } from './tls.js';

export interface Settings {
  config: pg.PoolConfig;
  transports: Transport[];
  /** As the URL or PGOPTIONS gives it. It is not sent, since a pooler refuses or ignores it. */
  searchPath: string | undefined;
}

/** In `options` a space ends an argument, unless a backslash stands before it. */
const OPTION = /(?:-c\s*|--)?(?:\\.|[^\s\\])+/gs;
const SEARCH_PATH = /^(?:-c\s*|--)search[_-]path=/i;

function pairOf(written: string): [name: string, value: string] {
  const [name = '', ...value] = written.split('=');
  return [decodeReference(name), decodeReference(value.join('='))];
}

export function settingsOf(url: string): Settings {
  const [place, ...query] = url.split('?');
  const written = query.join('?').split('&').filter(Boolean);
  const given = new URLSearchParams(written.join('&')).get('options') ?? process.env.PGOPTIONS;
  const options = given?.match(OPTION) ?? [];
  const passed = written.filter((each) => {
    const [name] = pairOf(each);
    return name !== 'options' && !isTlsParameter(name);
  });
  const connectionString = `${place}?${passed.join('&')}`;
  const { host } = new pg.Client({ connectionString });
  const others = options.filter((each) => !SEARCH_PATH.test(each)).join(' ');
  return {
    config: { connectionString, options: others },
    transports: transportsFor(host.replace(/^\[|\]$/g, ''), new Map(written.map(pairOf))),
    searchPath: options
      .findLast((each) => SEARCH_PATH.test(each))
      ?.replace(SEARCH_PATH, '')
      .replace(/\\(.)/gs, '$1'),
  };
}
