import { toPdf } from '@pincite/format-pdf';
import { parseHtml } from '@pincite/parse-html';
import { parseMarkdown } from '@pincite/parse-markdown';
import { compiled } from 'test-support';
import { opened } from './poppler.js';

const DRAWING = {
  name: 'chart.svg',
  mediaType: 'image/svg+xml',
  width: 200,
  height: 160,
  bytes: Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="160"><circle r="80"/></svg>',
  ),
};

function typeset(context, text, parse, options) {
  const { document, report, messages } = compiled(text, {
    parse,
    readImage: (url) => (url === DRAWING.name ? DRAWING : undefined),
  });
  const [{ content }] = toPdf(document, { report, name: 'test', options });
  const pdf = opened(context, content);
  return { ...pdf, document, messages, source: Buffer.from(content).toString('latin1') };
}

export const markdown = (context, text, { lang = 'en', head = '', ...options } = {}) =>
  typeset(context, `---\ntitle: Log\nlang: ${lang}\n${head}---\n\n${text}`, parseMarkdown, options);

export const html = (context, body, { lang = 'en', ...options } = {}) =>
  typeset(context, `<html lang="${lang}"><title>Log</title><body>${body}`, parseHtml, options);

/** Finds the first word that holds a text. */
export const finder = (words) => (text) => words.find((word) => word.text.includes(text));

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const WORDS = 'the keeper trimmed wick at dusk and wrote weather in book as board asked'.split(' ');

/** Makes prose of a length between two counts of words, the same in each run. */
export function proseMaker(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  return (least, most) =>
    times(least + below(most - least + 1), () => WORDS[below(WORDS.length)]).join(' ');
}
