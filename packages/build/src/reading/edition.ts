/** Gives a document the numbers of its lock file. */
import { basename } from 'node:path';
import type { Lock, Revision } from '@pincite/cite/editions';
import { type PassageNode, placeAt, type Reporter, walk } from '@pincite/model';
import type { Reader } from '@pincite/source';
import { writeWhole } from '../common/write.js';

export const lockFileOf = (source: string): string => `${source}.lock`;

export interface Edition {
  isLocked: boolean;
  /** Whether the text is not, or no longer, what a lock records. */
  isUnrecorded: boolean;
  /** For `compile`. */
  renumber(passages: PassageNode[]): void;
  /** Writes the lock of the text as it is now, and returns the number of the edition. */
  record(): Promise<number>;
}

/**
 * A lock is compared with passages before their links are resolved, so it must record them as they
 * are then. This copies a passage if resolving will give one of its links other words.
 */
function beforeResolving(passage: PassageNode): PassageNode {
  let changes = false;
  walk(passage, (node) => {
    changes ||= node.type === 'link' && (!!node.reference || node.children.length === 0);
  });
  return changes ? structuredClone(passage) : passage;
}

function editionFrom(file: string, revise?: (passages: PassageNode[]) => Revision): Edition {
  let numbered: PassageNode[] = [];
  let revision: Revision | undefined;
  return {
    isLocked: revise !== undefined,
    get isUnrecorded() {
      return revision?.changed ?? true;
    },
    renumber(passages) {
      if (revise) revision = revise(passages);
      else numbered = passages.map(beforeResolving);
    },
    async record() {
      const { firstLock, stringifyLock } = await import('@pincite/cite/editions');
      const lock: Lock = revision?.lock() ?? firstLock(numbered);
      if (this.isUnrecorded) writeWhole(lockFileOf(file), stringifyLock(lock));
      return lock.edition;
    },
  };
}

/** Undefined if the lock is refused. Numbers from the top would then be wrong numbers. */
export async function editionOf(
  file: string,
  reader: Reader,
  report: Reporter,
): Promise<Edition | undefined> {
  const source = reader.companion(basename(lockFileOf(file)));
  if (!source) return editionFrom(file);
  const { applyRevision, LockError, parseLock, revise } = await import('@pincite/cite/editions');
  try {
    const lock = parseLock(source.text);
    return editionFrom(file, (passages) => {
      const revision = revise(lock, passages);
      applyRevision(passages, revision);
      return revision;
    });
  } catch (error) {
    if (!(error instanceof LockError)) throw error;
    report.error('bad-lock', error.message, placeAt(source.path, error.line));
    return undefined;
  }
}
