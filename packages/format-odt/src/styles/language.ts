import type { XmlAttributes } from '@pincite/xml';

/** ODF keeps a language for each of three groups of scripts; a tag goes in its own. */
export function languageProperties(tag: string): XmlAttributes {
  const [language = '', ...rest] = tag.split('-');
  const country = rest.find((part) => /^[a-z]{2}$/i.test(part));
  const script = rest.find((part) => /^[a-z]{4}$/i.test(part));
  if (/^(?:ja|ko|zh)$/.test(language)) {
    return {
      'style:language-asian': language,
      'style:script-asian': script,
      'style:country-asian': country,
    };
  }
  if (/^(?:ar|bn|fa|gu|he|hi|km|kn|lo|ml|mr|ne|pa|si|ta|te|th|ur|yi)$/.test(language)) {
    return {
      'style:language-complex': language,
      'style:script-complex': script,
      'style:country-complex': country,
    };
  }
  return { 'fo:language': language, 'fo:script': script, 'fo:country': country };
}
