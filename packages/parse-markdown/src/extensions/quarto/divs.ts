/** Quarto's and bookdown's `:::` blocks for layout, for one format only, and for theorems. */
import { type Block, type Paragraph, titleOf } from '@pincite/model';
import type { StateCore, StateInline } from 'markdown-it';
import { type AttributeList, attributeListAt } from '../../attribute-list.js';
import { type ContainerKind, containerKindOf, withHeadingAsTitle } from '../../container-kinds.js';
import { asDivision } from '../../divisions.js';
import { readingOf } from '../../reading.js';
import { hideInline, NOT_RUN } from '../../tags.js';
import { type Extension, type Finish, replaceTokens, warning } from '../../tokens.js';
import { type Opening, openingOf } from '../containers.js';
import { settingsOf } from './settings.js';

const LAYOUT =
  /^(?:columns?|column-.+|grid|g-(?:col|start)-.+|aside|panel-(?:layout|fill|center|sidebar|input)|content-(?:visible|hidden)|cell(?:-output.*)?|incremental|nonincremental|fragment|smaller|center|(?:text|d|bg|border|[mp][tbsexy]?)-.+|border|list-table|landscape|light-content|dark-content|quarto-.+)$/;
const WEB = /^(?:html[45]?(?::js)?)$/;
const LEFT_OUT =
  'Text that is hidden on the web, or meant for another format or profile, is left out';

/** What the prefix of a label stands for. */
export const THEOREMS = new Map(
  Object.entries({
    ...{ thm: 'theorem', lem: 'lemma', cor: 'corollary', prp: 'proposition', cnj: 'conjecture' },
    ...{ def: 'definition', exm: 'example', exr: 'exercise', sol: 'solution', rem: 'remark' },
    ...{ alg: 'algorithm', hyp: 'hypothesis' },
  }),
);
export const CALLOUT_PREFIXES = ['nte', 'tip', 'wrn', 'imp', 'cau'];

/** All formats have one text, so that a number means one passage. It is that of the web page. */
function isHidden(
  { classes, values }: AttributeList,
  settings: ReadonlyMap<string, string>,
): boolean {
  const holds = [...values].every(([key, value]) => {
    const [, side, subject] = /^(when|unless)-(format|profile|meta)$/.exec(key) ?? [];
    const isMet =
      subject === 'meta' ? settings.get(value) === 'true' : subject === 'format' && WEB.test(value);
    return !side || isMet === (side === 'when');
  });
  if (classes.includes('content-visible')) return !holds;
  return classes.includes('hidden') || (classes.includes('content-hidden') && holds);
}

/** Hidden blocks often define the macros of formulas. */
const onlyMacros: Finish = (blocks) =>
  blocks.filter(
    (block) =>
      block.type === 'code' && block.math && /\\(?:\w*command|def|Declare)/.test(block.value),
  );

/** The label goes to the title, where the number will stand. */
const numbered =
  (finish: Finish, label: string): Finish =>
  (blocks, position) =>
    finish(blocks, position).map((block): Block => {
      if (block.type !== 'division') return block;
      const own = titleOf(block);
      const title: Paragraph = own ?? {
        type: 'paragraph',
        role: 'title',
        numbering: 'none',
        children: [],
        position,
      };
      title.anchors = [...(title.anchors ?? []), { name: label, position }];
      return {
        ...block,
        numbered: true,
        children: own ? block.children : [title, ...block.children],
      };
    });

function kindOf(list: AttributeList, hasTitle: boolean): ContainerKind | undefined {
  const [prefix = ''] = /^[a-z]{3}(?=[-:].)/.exec(list.id ?? '') ?? [];
  const name = THEOREMS.get(prefix);
  const asTheorem = asDivision({ role: 'callout', name });
  const finish = name
    ? hasTitle
      ? asTheorem
      : withHeadingAsTitle(asTheorem)
    : CALLOUT_PREFIXES.includes(prefix) && containerKindOf(list, hasTitle)?.finish;
  return finish && list.id ? { head: 'title', finish: numbered(finish, list.id) } : undefined;
}

/** Bookdown writes `{.theorem #name}`, and refers to it as `thm:name`. */
function markTheorem(opening: Opening): void {
  const { list } = opening;
  const [prefix] = [...THEOREMS].find(([, name]) => list.classes.includes(name)) ?? [];
  if (prefix && list.id && !list.id.startsWith(`${prefix}-`)) list.id = `${prefix}:${list.id}`;
  if (prefix || THEOREMS.has(list.id?.slice(0, 3) ?? '') || list.classes.includes('proof'))
    opening.title ||= list.values.get('name') ?? '';
  opening.kind = kindOf(list, opening.title !== '');
  if (opening.kind) list.id = undefined;
}

function markDivs(state: StateCore): void {
  const settings = settingsOf(readingOf(state));
  if (state.src.includes('.content-')) state.env.conditions = settings;
  replaceTokens(state, (token) => {
    const opening = token.type === 'container_mark' && openingOf(token);
    if (!opening) return undefined;
    const { list } = opening;
    if (isHidden(list, settings)) {
      opening.kind = { head: 'title', finish: onlyMacros };
      list.id = undefined;
      return { count: 1, tokens: [warning(state, token.map, NOT_RUN, LEFT_OUT), token] };
    }
    markTheorem(opening);
    list.classes = list.classes.filter((name) => !LAYOUT.test(name));
    return undefined;
  });
}

function hiddenSpan(state: StateInline, silent: boolean): boolean {
  const settings = state.env.conditions as Map<string, string> | undefined;
  if (silent || state.src[state.pos] !== '[' || !settings) return false;
  const close = state.md.helpers.parseLinkLabel(state, state.pos, false);
  const list = close >= 0 && attributeListAt(state.src, close + 1);
  if (!list || list.end > state.posMax || !isHidden(list, settings)) return false;
  hideInline(state, list.end, LEFT_OUT);
  return true;
}

export const quartoDivs: Extension = (engine) => {
  engine.core.ruler.before('containers', 'quarto_divs', markDivs);
  engine.inline.ruler.before('span', 'hidden_span', hiddenSpan);
};
