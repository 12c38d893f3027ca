/** The tokens of callouts and figures, which several extensions spell in their own ways. */
import {
  type Block,
  type Division,
  type FigureRole,
  type Paragraph,
  passageNodes,
} from '@pincite/model';
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { type Finish, openWrap, paragraphTokens, wrapped } from './tokens.js';

type Fields = Omit<Division, 'type' | 'children'>;

export const CALLOUT_NAME =
  /^(?:note|notice|info|tip|hint|important|attention|warning|warn|caution|danger|error|failure|bug|success|question|example|quote|abstract|summary|seealso|todo|theorem|lemma|corollary|proposition|definition|proof|remark|exercise|solution)$/;

const LABEL_ROLES: Record<string, FigureRole> = { fig: 'figure', tbl: 'table', lst: 'listing' };

/** What a label such as `fig:tide` or `tbl-dues` names. */
export const roleOfLabel = (id = ''): FigureRole | undefined =>
  LABEL_ROLES[/^(fig|tbl|lst)[:_-]./.exec(id)?.[1] ?? ''];

export const asDivision =
  (fields: Fields): Finish =>
  (children, position) => [{ type: 'division', ...fields, children, position }];

/** A numbered figure is named by its first passage, so that a link shows all of it. */
export const asFigure =
  (role: FigureRole, label: string | undefined): Finish =>
  (children, position) => {
    const [first] = passageNodes({ type: 'root', children });
    if (!label || !first) return asDivision({ role })(children, position);
    first.anchors = [...(first.anchors ?? []), { name: label, position }];
    return asDivision({ role, numbered: true })(children, position);
  };

/** A caption or a title. It has `numbering` unless its author wrote it as a paragraph of its own. */
export function headTokens(
  state: StateBlock | StateCore,
  map: Token['map'],
  text: string | Token[],
  fields: Pick<Paragraph, 'role' | 'numbering'>,
): Token[] {
  return wrapped(state, paragraphTokens(state, map, text), (blocks, position): Block[] => {
    const [first, ...rest] = blocks;
    if (first?.type === 'paragraph') return [{ ...first, ...fields }, ...rest];
    return [{ type: 'paragraph', children: [], position, ...fields }, ...blocks];
  });
}

export const titleTokens = (
  state: StateBlock | StateCore,
  map: Token['map'],
  title = '',
): Token[] => (title ? headTokens(state, map, title, { role: 'title', numbering: 'none' }) : []);

/** A callout that can be folded is details. `open` is undefined for one that cannot. */
export function calloutFields(name: string | undefined, open: boolean | undefined): Fields {
  return {
    role: open === undefined ? 'callout' : 'details',
    ...(name && { name }),
    ...(open && { open }),
  };
}

export const openDivision = (
  state: StateBlock | StateCore,
  map: Token['map'],
  fields: Fields,
): Token => openWrap(state, map, asDivision(fields));
