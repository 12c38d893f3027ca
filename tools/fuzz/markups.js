import { BIBLIOGRAPHY_EXTENSIONS } from './bibliographies.js';

/** How the names of each markup's files end. */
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
  mdbook: ['book.toml'],
  summary: ['SUMMARY.md'],
  mkdocs: ['mkdocs.yml'],
  quarto: ['_quarto.yml'],
  json: ['.json'],
  ...BIBLIOGRAPHY_EXTENSIONS,
};

/** These are the project files of other tools, which one package reads. */
export const PROJECT_MARKUPS = ['mdbook', 'summary', 'mkdocs', 'quarto'];
