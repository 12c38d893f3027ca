/**
 * A driver keeps a document's digest and its owner in one column, with a space between them. A row
 * without an owner holds the digest alone.
 */
import type { Holding } from './store.js';

export function digestColumnOf(digest: string, owner: string | undefined): string {
  return owner ? `${digest} ${owner}` : digest;
}

export function readDigestColumn(column: string): Pick<Holding, 'digest' | 'owner'> {
  const [digest = '', ...owner] = column.split(' ');
  return { digest, owner: owner.join(' ') || undefined };
}
