import { BIBLIOGRAPHY_EXTENSIONS } from './bibliographies.js';

/** The extensions of each markup's files. */
export const EXTENSIONS = {
  sisu: ['.sst', '.ssm'],
  muse: ['.muse'],
  markdown: ['.md'],
  html: ['.html'],
  text: ['.txt'],
  faq: ['.dat'],
  planfacile: ['.plf'],
  linkbat: ['.xml'],
  book: ['.book'],
  json: ['.json'],
  ...BIBLIOGRAPHY_EXTENSIONS,
};
