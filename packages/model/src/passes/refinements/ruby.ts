import type { Text } from '../../tree.js';

/** A format that knows no ruby writes `value`, so the reading goes there in brackets. */
export function shapeRuby(text: Text): void {
  if (text.ruby) text.value = `${text.ruby.base}(${text.ruby.reading})`;
}
