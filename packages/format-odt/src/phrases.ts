/** The language and direction of a phrase, ruby, and emphasis in Chinese and Japanese. */
import type { Direction, Phrase, Ruby } from '@pincite/model';
import { type XmlAttributes, type XmlContent, x } from '@pincite/xml';
import { verbatim } from './odf.js';
import { automaticStyle, type State } from './state.js';
import { languageProperties } from './styles/language.js';

/** ODF gives a direction only to paragraphs, so a phrase stands between Unicode's isolates. */
function isolated(content: XmlContent, direction: Direction): XmlContent {
  const [isolate, mark] = direction === 'rtl' ? ['\u2067', '\u200f'] : ['\u2066', '\u200e'];
  // LibreOffice needs the marks too, or it reverses digits that have no letter beside them.
  return [isolate + mark, content, `${mark}\u2069`];
}

export function span(properties: XmlAttributes, content: XmlContent, state: State): XmlContent {
  const style = automaticStyle(`text${JSON.stringify(properties)}`, state, (name) =>
    x(
      'style:style',
      { 'style:name': name, 'style:family': 'text' },
      x('style:text-properties', properties),
    ),
  );
  return x('text:span', { 'text:style-name': style }, content);
}

export function phrase(
  { language, direction }: Phrase,
  content: XmlContent,
  state: State,
): XmlContent {
  const marked = language ? span(languageProperties(language), content, state) : content;
  return direction ? isolated(marked, direction) : marked;
}

/** Code runs from the left, whatever stands around it. */
export function sourceText(value: string, { direction }: State): XmlContent {
  const code = x('text:span', { 'text:style-name': 'Source_20_Text' }, verbatim(value));
  return direction === 'rtl' ? isolated(code, 'ltr') : code;
}

export function ruby({ base, reading }: Ruby, state: State): XmlContent {
  const style = automaticStyle('ruby', state, (name) =>
    x(
      'style:style',
      { 'style:name': name, 'style:family': 'ruby' },
      x('style:ruby-properties', { 'style:ruby-align': 'center', 'style:ruby-position': 'above' }),
    ),
  );
  return x(
    'text:ruby',
    { 'text:style-name': style },
    x('text:ruby-base', {}, base),
    x('text:ruby-text', { 'text:style-name': 'Rubies' }, reading),
  );
}

const WITHOUT_ITALICS = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+)/u;

/** These scripts have no italics. Dots mark their emphasis: below in Chinese, and else above. */
export function emphasizedText(value: string, state: State): XmlContent {
  if (!/[\u2e80-\uffff]/.test(value)) return value;
  const dots = {
    'style:text-emphasize': /^zh\b/.test(state.language) ? 'dot below' : 'dot above',
    // LibreOffice leaves the dots out of a PDF, where the weight still shows.
    'style:font-weight-asian': 'bold',
  };
  return value
    .split(WITHOUT_ITALICS)
    .map((piece, at) => (at % 2 ? span(dots, piece, state) : piece));
}
