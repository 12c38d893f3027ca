/** What the keys of front matter mean beyond the usual metadata. */
import { type Metadata, metadataFrom } from '@pincite/model';

/** The key of a nested value is its path, such as `execute.echo`. */
export type Field = [key: string, value: string];

const SITE_KEYS = `layout template weight order slug url permalink alias aliases redirects? redirect-(?:from|to)
  nav(?:-.+)? navbar sidebar(?:-.+)? menus? parent grand-parent has-children has-toc linktitle breadcrumbs?
  hide(?:-.+)? hidden headless cascade build outputs? sitemap robots noindex search comments share params
  outline aside head hero-image prev next pagination(?:-.+)? editlink lastupdated pageclass titletemplate
  custom-edit-url css(?:class(?:es)?)? theme icon images? image-.+ thumbnail featured(?:-?image)? banner
  cover(?:-?image|y)? publish math mathjax katex mermaid book-?(?:toc|hidden|collapsesection|flatsection)`;
const PANDOC_KEYS = `format format-links toc(?:-.+)? number-.+ numbersections secnumdepth documentclass
  classoption geometry papersize fontsize fontfamily (?:main|sans|mono|math|cjkmain)font(?:options)?
  linestretch colorlinks (?:link|url|cite|toc|file)color link-.+ links-as-notes header-includes include-.+
  biblio-.+ cite-method citation-.+ reference-.+ pdf-engine highlight-style (?:fig|tbl|lst|code|page)-.+
  title-block-.+ date-format crossref filters execute engine jupyter knitr knit freeze cache editor-options
  listing about resources site runtime vignette always-allow-html lightbox embed-resources self-contained
  df-print html-math-method github-repo pagetitle`;
const STEERING = new RegExp(`^(?:${`${SITE_KEYS} ${PANDOC_KEYS}`.split(/\s+/).join('|')})$`);
const COVER = /^cover(?:[-_.]?image)?$/i;
const LOCAL_IMAGE = /^(?![a-z]+:|\/\/).+\.(?:png|jpe?g|gif|svg|webp)$/i;
const NO = /^(?:false|no)$/i;

/** Whether a field only steers a site generator or pandoc. */
function steers([written, value]: Field, dialect: string): boolean {
  const key = written.toLowerCase().replaceAll('_', '-').replace(/^-/, '');
  const [top = ''] = key.split('.');
  if (STEERING.test(top)) return true;
  if (top === 'published') return /^(?:true|yes|false|no)$/i.test(value);
  if (top === 'language') return key !== top;
  if (top === 'editor') return key !== top || /^(?:visual|source)$/.test(value);
  if (dialect === 'default') return false;
  // The last are worked out as the tool runs, and a build neither runs code nor reads the clock.
  return (
    top === 'type' ||
    (/^(?:true|false)$/i.test(value) && !/^(?:draft|lo[ftl])$/.test(key)) ||
    (/^date/.test(key) && /^(?:today|now|last-modified|\\today)$|`\{?r\b/.test(value))
  );
}

/** Pandoc reads a title as Markdown, but metadata is plain text. */
function withoutMarkup([key, value]: Field): Field {
  if (!/^(?:title|subtitle|description|abstract|author)$/i.test(key)) return [key, value];
  const words = value
    .replace(/\[([^[\]]{1,300})\](?:\([^()]{1,500}\)|\{[^{}]{1,200}\})/g, '$1')
    .replace(/(`|\*{1,2})(?=\S)([^`*]{1,300})(?<=\S)\1/g, '$2')
    .replace(/<br ?\/?>/g, ' ');
  return [key, words];
}

export function metadataOfFields(fields: Field[], dialect: string): Metadata {
  if (dialect === 'gfm') return metadataFrom(fields);
  const shown = fields.filter((field) => !steers(field, dialect));
  const metadata = metadataFrom(
    /^(?:pandoc|quarto)$/.test(dialect) ? shown.map(withoutMarkup) : shown,
  );
  if (fields.some(([key, value]) => /^published$/i.test(key) && NO.test(value)))
    metadata.draft = true;
  const url = fields.find(([key, value]) => COVER.test(key) && LOCAL_IMAGE.test(value))?.[1];
  if (url) metadata.presentation = { ...metadata.presentation, cover: { url } };
  return metadata;
}

/** Whether front matter that cannot be read has a line that keeps the document out of builds. */
export const saysDraft = (text: string): boolean =>
  /^["']?(?:draft["']?[^\S\n]*[:=][^\S\n]*["']?(?:true|yes)|published["']?[^\S\n]*[:=][^\S\n]*["']?(?:false|no))\b/im.test(
    text,
  );
