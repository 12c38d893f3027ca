import { type Metadata, metadataFrom, oneLine } from '@pincite/model';
import { attribute, type Element, textIn } from './elements.js';
import { statedLanguage } from './language.js';

/** Most `<meta>` names speak to browsers and crawlers. These speak of the document. */
const OF_THE_DOCUMENT = /^(?:(?:dc|dcterms)\.(.+)|(author|description|keywords|date|copyright))$/i;

export function metadataOf(elements: Element[]): Metadata {
  const fields = elements.flatMap((element): Array<[string, string]> => {
    const { name } = element;
    if (name === 'html' || name === 'body') return [['language', statedLanguage(element)]];
    const [, core, plain] =
      (name === 'meta' && OF_THE_DOCUMENT.exec(attribute(element, 'name'))) || [];
    const key = core ?? plain;
    return key ? [[key, oneLine(attribute(element, 'content'))]] : [];
  });
  const title = elements.find(({ name }) => name === 'title' || name === 'svg');
  if (title?.name === 'title') fields.push(['title', oneLine(textIn(title))]);
  return metadataFrom(fields);
}
