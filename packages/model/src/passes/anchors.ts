import type { Reporter } from '../diagnostics.js';
import type { Passage } from '../document.js';
import { slugOf, textOf } from '../text.js';
import type { Anchor, Note } from '../tree.js';
import { passageNodes } from '../walk.js';

/** What a `#fragment` can name: a passage, or a note of it. */
export interface Target {
  passage: Passage;
  note?: Note;
}

/** Ids that passages, notes and generated sections use. */
const GENERATED_ID = /^(?:o?\d+[a-z]*|[un]\d+(?:-call)?|pincite-.*)$/;

/** The author's name where HTML and XML allow it, so that links from elsewhere keep working. */
function idFor(name: string): string {
  if (/^[a-z_][\w.-]*$/i.test(name) && !GENERATED_ID.test(name)) return name;
  const id = /^[\p{L}\p{N}_.-]+$/u.test(name) ? name : slugOf(name);
  return /^[\p{L}_]/u.test(id) && !GENERATED_ID.test(id) ? id : `_${id}`;
}

function anchorsOf(passage: Passage): Array<[Anchor, Target]> {
  const own = (passage.node.anchors ?? []).map((anchor): [Anchor, Target] => [anchor, { passage }]);
  const inNotes = passage.notes.flatMap((note) =>
    passageNodes(note)
      .flatMap((node) => node.anchors ?? [])
      .map((anchor): [Anchor, Target] => [anchor, { passage, note }]),
  );
  return [...own, ...inNotes];
}

/** Names that need no declaring: a passage's number, a heading's number and its title. */
function impliedNames({ node, ocn, id }: Passage): string[] {
  const merged = node.formerNumbers?.filter((former) => former.withdrawnIn === undefined) ?? [];
  const names = [
    ...(ocn ? [ocn, id] : []),
    ...merged.flatMap((former) => [former.ocn, `o${former.ocn}`]),
  ];
  if (node.type !== 'heading') return names;
  const numbers = node.number ? [`h${node.number}`, node.number] : [];
  const written = node.children.filter((child) => !(child.type === 'text' && child.generated));
  return [...names, ...numbers, slugOf(textOf({ ...node, children: written }))];
}

/** The second heading with a title answers to `title-1`, and the third to `title-2`, as on GitHub. */
function nameRepeats(passages: readonly Passage[], targets: Map<string, Target>): void {
  const counts = new Map<string, number>();
  for (const passage of passages) {
    const slug = passage.node.type === 'heading' && impliedNames(passage).at(-1);
    if (!slug) continue;
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    if (count > 0 && !targets.has(`${slug}-${count}`)) targets.set(`${slug}-${count}`, { passage });
  }
}

/** Gives anchors their ids, and returns everything that a link can name. */
export function collectTargets(passages: Passage[], report: Reporter): Map<string, Target> {
  const targets = new Map<string, Target>();
  const ids = new Set<string>();
  for (const [anchor, target] of passages.flatMap(anchorsOf)) {
    delete anchor.id;
    if (targets.has(anchor.name)) {
      const reason = `The anchor "${anchor.name}" is already used; links go to its first use`;
      report.warn('repeated-anchor', reason, anchor.position ?? target.passage.node.position);
      continue;
    }
    targets.set(anchor.name, target);
    const id = idFor(anchor.name);
    if (!ids.has(id)) anchor.id = id;
    ids.add(id);
  }
  // A number means its passage, whatever a heading's number or an anchor's name may be.
  for (const passage of passages) {
    if (passage.ocn) targets.set(passage.ocn, { passage }).set(passage.id, { passage });
    for (const name of impliedNames(passage)) {
      if (!targets.has(name)) targets.set(name, { passage });
    }
  }
  nameRepeats(passages, targets);
  return targets;
}
