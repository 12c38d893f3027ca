import type { Document } from '@pincite/model';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import style from './assets/redline.css.js';
import { type Change, describeChange } from './diff.js';

const TAGS = { added: 'ins', removed: 'del' };

/** The changes as a web page, with what was added underlined and what was removed struck out. */
export function redline(document: Document, changes: readonly Change[]): string {
  const { title, language, direction } = document;
  const sections = changes.map((each) =>
    h('section', { id: `o${each.ocn}` }, [
      h('h2', [`${each.ocn} `, h('span', { lang: 'en' }, describeChange(each))]),
      h(
        'p',
        each.words.map(({ change, text }) => (change === 'same' ? text : h(TAGS[change], text))),
      ),
    ]),
  );
  const head = h('head', [
    h('meta', { charset: 'utf-8' }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('meta', { name: 'color-scheme', content: 'light dark' }),
    h('title', title),
    h('style', `\n${style}`),
  ]);
  const main = h('main', [
    h('h1', title),
    ...(changes.length > 0 ? sections : [h('p', { lang: 'en' }, 'No passage has changed.')]),
  ]);
  return `${toHtml([{ type: 'doctype' }, h('html', { lang: language, dir: direction }, [head, h('body', [main])])])}\n`;
}
