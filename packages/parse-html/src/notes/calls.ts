import type { Link } from '@pincite/model';
import { attribute } from '../elements.js';
import { Flow } from '../flow.js';
import type { Handler } from '../inline-handlers.js';

/** Writes a call as its note. A later call of the same note is a link, which `compile` gives the mark. */
export const noteCall: Handler = (element, flow, visit) => {
  const { position, note: { mark = '', body, isForeign } = {} } = element;
  const link: Link = { type: 'link', url: attribute(element, 'href'), children: [], position };
  if (isForeign) {
    link.children = [{ type: 'text', value: mark }];
    flow.reading.bookNotes?.addCall(link, mark);
  }
  return flow.without('superscript', () => {
    if (!body) return flow.inline({ type: 'superscript', children: [link] });
    const inner = new Flow({ ...flow.reading, anchors: [] });
    visit({ ...body, children: [body] }, inner);
    // Numbered notes are counted anew. A letter or a star is kept.
    const own = /^\d+$/.test(mark) ? {} : { series: 'asterisk' as const, mark };
    return flow.inline({ type: 'note', ...own, children: inner.finish(), position });
  });
};
