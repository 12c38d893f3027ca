import { type Results, type Store, search } from '@pincite/db';
import { requestOf } from '@pincite/db/results';
import { passageFor } from './passage.js';
import { HttpError } from './reply.js';

const LONGEST_QUERY = 500;
const MOST_PASSAGES = 100;
const MOST_NUMBERS = 1000;

function limitOf(written: string | null, most: number): number | undefined {
  if (written === null) return undefined;
  if (/^[1-9]\d*$/.test(written)) return Math.min(Number(written), most);
  throw new HttpError(400, '"limit" must be a whole number above 0.');
}

export function searchFor(store: Store, parameters: URLSearchParams): Promise<Results> {
  const { query, numbers, page } = requestOf(parameters);
  if (query.length > LONGEST_QUERY) {
    throw new HttpError(400, `A query may have ${LONGEST_QUERY} characters at most.`);
  }
  const limit = limitOf(parameters.get('limit'), numbers ? MOST_NUMBERS : MOST_PASSAGES);
  return search(store, query, { numbers, page, limit });
}

export const API = new Map<string, (store: Store, parameters: URLSearchParams) => Promise<object>>([
  ['/api/v1/search', searchFor],
  ['/api/v1/passage', passageFor],
]);
