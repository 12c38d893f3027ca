/** A label within a caption, as TeX, bookdown or an empty span writes it, labels the table. */
import type { StateCore } from 'markdown-it';
import type { Extension } from '../../tokens.js';

const CAPTION = /^(?:[Tt]able)?:/;
const LABEL =
  /\\label\{([^\s{}]{1,200})\}|\(\\#([\w:/-]{1,200})\)|\[\]\{#([^\s{}]{1,200})[^{}]{0,500}\}/;

function moveLabels({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    const isCaption = tokens[index - 1]?.type === 'paragraph_open' && CAPTION.test(token.content);
    const match = isCaption && LABEL.exec(token.content);
    if (!match || /\s\{#[^{}]*\}$/.test(token.content)) return;
    token.content = `${token.content.replace(LABEL, '').trimEnd()} {#${match[1] ?? match[2] ?? match[3]}}`;
  });
}

export const captionLabels: Extension = (engine) =>
  engine.core.ruler.before('captions', 'caption_labels', moveLabels);
