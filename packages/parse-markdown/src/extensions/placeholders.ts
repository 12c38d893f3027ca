/** `{{ name }}` and `{{%name words}}` in prose, where a project has programs of its own that fill them in. */
import { readingOf } from '../reading.js';
import { tags } from '../tags.js';
import { matchAt } from '../tokens.js';

const PLACEHOLDER = /\{\{(?: ?([a-z_][\w.-]{0,80}) ?|% ?([a-z][\w-]{0,40})[^{}\n]{0,200})\}\}/iy;

export const placeholders = tags({
  kind: 'placeholder',
  opening: '{{',
  isOn: (state) => readingOf(state).options.hasPrograms === true,
  read(text, at) {
    const [written, variable, command] = matchAt(PLACEHOLDER, text, at) ?? [];
    return written ? { end: at + written.length, name: variable ?? command ?? '' } : undefined;
  },
});
