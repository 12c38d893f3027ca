import type { Direction } from './refinements.js';
import type { Inline, Text } from './tree.js';

/** Neighbouring inline nodes that share a language and direction, or that have none of their own. */
export interface Phrase {
  language: string | undefined;
  direction: Direction | undefined;
  nodes: Inline[];
}

type Setting = Omit<Phrase, 'nodes'>;

const NONE: Setting = { language: undefined, direction: undefined };

const isSame = (one: Setting, other: Setting): boolean =>
  one.language === other.language && one.direction === other.direction;

function textsIn(node: Inline): Text[] {
  if (node.type === 'text') return [node];
  return node.type !== 'note' && 'children' in node ? node.children.flatMap(textsIn) : [];
}

function isMarked(node: Inline): boolean {
  if (node.type === 'text') return node.language !== undefined || node.direction !== undefined;
  return node.type !== 'note' && 'children' in node && node.children.some(isMarked);
}

/** What all the text of a node shares. A node without text, such as a note's call, has nothing to say. */
function settingOf(node: Inline): Setting | undefined {
  const settings = textsIn(node).map(({ language, direction }) => ({ language, direction }));
  const [first] = settings;
  return first && (settings.every((each) => isSame(each, first)) ? first : NONE);
}

/** A node without text belongs to a phrase only if that goes on after it. */
function settingsOf(nodes: readonly Inline[]): Array<Setting | undefined> {
  const settings = nodes.map(settingOf);
  let previous = -1;
  settings.forEach((setting, index) => {
    if (!setting) return;
    if (isSame(settings[previous] ?? NONE, setting)) settings.fill(setting, previous + 1, index);
    previous = index;
  });
  return settings;
}

function unmarked(node: Inline): Inline {
  if (node.type === 'text') return { ...node, language: undefined, direction: undefined };
  if (node.type === 'note' || !('children' in node)) return node;
  return { ...node, children: node.children.map(unmarked) };
}

/**
 * Groups inline nodes so that a phrase is marked once, with the faces and links in it. Marking each
 * text apart would reverse the pieces of a right-to-left phrase. The nodes of a marked phrase are
 * copies without the marks, so a format can call this at every depth.
 */
export function phrasesOf(nodes: readonly Inline[]): Phrase[] {
  if (!nodes.some(isMarked)) return [{ ...NONE, nodes: nodes as Inline[] }];
  const settings = settingsOf(nodes);
  const phrases: Phrase[] = [];
  nodes.forEach((node, index) => {
    const setting = settings[index] ?? NONE;
    const own = isSame(setting, NONE) ? node : unmarked(node);
    const last = phrases.at(-1);
    if (last && isSame(last, setting)) last.nodes.push(own);
    else phrases.push({ ...setting, nodes: [own] });
  });
  return phrases;
}
