/** Runs the transforms that a document needs, and loads no others. */
import type { Document, Root, TransformContext, TransformEntry } from '@pincite/model';

export async function transformTree(
  tree: Root,
  entries: readonly TransformEntry[],
  context: TransformContext,
): Promise<void> {
  for (const entry of entries) {
    if (entry.stage === 'tree' && entry.isNeeded(tree)) await (await entry.load())(tree, context);
  }
}

export async function transformDocument(
  document: Document,
  entries: readonly TransformEntry[],
  context: TransformContext,
): Promise<void> {
  for (const entry of entries) {
    if (entry.stage === 'document' && entry.isNeeded(document))
      await (await entry.load())(document, context);
  }
}
