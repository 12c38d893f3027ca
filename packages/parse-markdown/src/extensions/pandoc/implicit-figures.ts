/** An image with a description is a figure if it stands alone. Any label gives it a number. */
import type { StateCore } from 'markdown-it';
import { type Extension, plainText } from '../../tokens.js';

/** This only marks the image. The extension for figures does the rest. */
function markImages({ tokens }: StateCore): void {
  tokens.forEach(({ type, hidden }, index) => {
    const [image, other] =
      (type === 'paragraph_open' && !hidden && tokens[index + 1]?.children) || [];
    if (image?.type !== 'image' || other || !plainText(image.children ?? []).trim()) return;
    image.attrSet('class', 'figure');
    const label = image.children?.find(({ info }) => info === 'label');
    if (!label || image.attrGet('id')) return;
    image.attrSet('id', String(label.attrGet('id')));
    label.attrs = null;
  });
}

export const implicitFigures: Extension = (engine) =>
  engine.core.ruler.before('figures', 'implicit_figures', markImages);
