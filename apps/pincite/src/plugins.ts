import bibliography from '@pincite/bibliography/plugin';
import type { Compiler } from '@pincite/cli';
import postgres from '@pincite/db-postgres/plugin';
import sqlite from '@pincite/db-sqlite/plugin';
import concordance from '@pincite/format-concordance/plugin';
import digest from '@pincite/format-digest/plugin';
import docbook from '@pincite/format-docbook/plugin';
import epub from '@pincite/format-epub/plugin';
import feed from '@pincite/format-feed/plugin';
import html from '@pincite/format-html/plugin';
import jsonFormat from '@pincite/format-json/plugin';
import latex from '@pincite/format-latex/plugin';
import man from '@pincite/format-man/plugin';
import markdownFormat from '@pincite/format-markdown/plugin';
import odt from '@pincite/format-odt/plugin';
import pdf from '@pincite/format-pdf/plugin';
import po from '@pincite/format-po/plugin';
import texinfo from '@pincite/format-texinfo/plugin';
import text from '@pincite/format-text/plugin';
import xml from '@pincite/format-xml/plugin';
import math from '@pincite/math/plugin';
import book from '@pincite/parse-book/plugin';
import faq from '@pincite/parse-faq/plugin';
import htmlMarkup from '@pincite/parse-html/plugin';
import json from '@pincite/parse-json/plugin';
import linkbat from '@pincite/parse-linkbat/plugin';
import markdown from '@pincite/parse-markdown/plugin';
import muse from '@pincite/parse-muse/plugin';
import planfacile from '@pincite/parse-planfacile/plugin';
import projects from '@pincite/parse-project/plugin';
import sisu from '@pincite/parse-sisu/plugin';
import plainText from '@pincite/parse-text/plugin';
import pod from '@pincite/pod/plugin';
import rules from '@pincite/rules/plugin';
import site from '@pincite/site/plugin';

/** Everything that the reference compiler reads and writes. */
export const plugins: Compiler['plugins'] = [
  // Markups
  sisu,
  muse,
  json,
  planfacile,
  faq,
  linkbat,
  htmlMarkup,
  markdown,
  book,
  projects,
  // Last, since nearly anything passes for plain text.
  plainText,
  // Transforms
  bibliography,
  math,
  // Formats
  html,
  epub,
  pdf,
  odt,
  xml,
  docbook,
  text,
  latex,
  markdownFormat,
  jsonFormat,
  digest,
  concordance,
  po,
  man,
  texinfo,
  pod,
  // Collections
  site,
  feed,
  // Kinds of project
  rules,
  // Databases
  sqlite,
  postgres,
];
