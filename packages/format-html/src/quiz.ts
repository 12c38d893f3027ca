/** Lets a browser check the answers of a quiz. Without the script, it reads as it prints. */
import type { Block } from '@pincite/model';
import style from './assets/quiz.css.js';
import script from './assets/quiz.ts.js';
import { type Content, h } from './hast.js';
import type { Page } from './page.js';

const isQuiz = (block: Block): boolean => block.type === 'division' && block.role === 'quiz';

/** The style and script for the head of a web page that has a quiz. */
export function quizTags({ document, fileOf, medium, isXml }: Page): Content {
  const hasQuiz = document.segments.some(
    ({ name, blocks }) => blocks.some(isQuiz) && fileOf(name) === '',
  );
  if (!hasQuiz || medium !== 'web' || isXml) return undefined;
  const { checkAnswer, correct, incorrect } = document.labels;
  const words = { 'data-check': checkAnswer, 'data-correct': correct, 'data-incorrect': incorrect };
  return [h('style', {}, `\n${style}`), h('script', { type: 'module', ...words }, script)];
}
