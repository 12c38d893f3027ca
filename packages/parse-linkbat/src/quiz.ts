/** Questions and their answer key, as ordinary blocks within divisions that say what they are. */
import { type Block, type Labels, oneLine, textOf } from '@pincite/model';
import { alphabetical, plainText } from '@pincite/units';
import { division, list, paragraph, strong, titled, withPrefix } from './nodes.js';
import type { Answer, TutorialUnit } from './unit.js';

export interface QuizLabels {
  language: string;
  labels: Labels;
}

const BLANK = '__________';

const wordsOf = ({ text }: Answer): string => oneLine(text.map(textOf).join(' '));

function truthOf(answer: Answer): boolean | undefined {
  const words = wordsOf(answer);
  return /^(?:[TF]|[Tt]rue|[Ff]alse|TRUE|FALSE)$/.test(words) ? /^t/i.test(words) : undefined;
}

function trueOrFalse(answers: Answer[], labels: Labels): Answer[] | undefined {
  const truths = answers.map(truthOf);
  const [correct, ...others] = answers.filter(({ isCorrect }) => isCorrect);
  const isPair = !truths.includes(undefined) && new Set(truths).size === truths.length;
  if (!correct || others.length > 0 || !isPair) return undefined;
  return [true, false].map((truth) => ({
    isCorrect: truth === truthOf(correct),
    text: [paragraph(plainText(truth ? labels.true : labels.false))],
    reason: answers[truths.indexOf(truth)]?.reason ?? [],
  }));
}

/** Returns undefined if the reader is to write the answer. */
function choicesOf({ attributes }: TutorialUnit, wording: QuizLabels): Answer[] | undefined {
  const { answers, subType } = attributes;
  if (subType === 'blank') return undefined;
  const pair = trueOrFalse(answers, wording.labels);
  if (pair || answers.every(({ isCorrect }) => isCorrect)) return pair;
  if (subType === 'ordered') return answers;
  // Authors write the correct answer first, so their order would give it away.
  const sorted = alphabetical(answers, wordsOf, wording.language);
  const isLast = (answer: Answer): number =>
    Number(/of (?:the above|these)/i.test(wordsOf(answer)));
  return sorted.sort((one, other) => isLast(one) - isLast(other));
}

function questionBlock(question: TutorialUnit, choices: Answer[] | undefined): Block {
  const prompt = titled(question);
  const items = choices?.map(({ text }, index) => [division('quiz-choice', text, `${index + 1}`)]);
  const hasBlank = prompt.some((block) => textOf(block).includes('___'));
  const blank = hasBlank ? [] : [division('quiz-blank', [paragraph(plainText(BLANK))])];
  const response = items ? [list(items, { ordered: true, style: 'lower-alpha' })] : blank;
  return division('quiz-question', [division('quiz-prompt', prompt), ...response]);
}

/** The correct answers, then the others that have a reason or that no choice shows. */
function explained(answers: Answer[], areChoices: boolean, labels: Labels): Block[] {
  const entries = answers
    .map((answer, index) => ({ ...answer, name: areChoices ? `${index + 1}` : wordsOf(answer) }))
    .filter(({ isCorrect, reason }) => isCorrect || reason.length > 0 || !areChoices)
    .sort((one, other) => Number(other.isCorrect) - Number(one.isCorrect))
    .map(({ isCorrect, text, reason, name }) => {
      const verdict = withPrefix(
        [strong(`${isCorrect ? labels.correct : labels.incorrect}:`)],
        text,
      );
      const why = reason.length > 0 ? [division('quiz-reason', reason)] : [];
      return division(isCorrect ? 'quiz-correct' : 'quiz-incorrect', [...verdict, ...why], name);
    });
  return entries.length > 0 ? entries : [paragraph(plainText('—'))];
}

export function quizOf(questions: TutorialUnit[], wording: QuizLabels): Block {
  const { labels } = wording;
  const items = questions.map((question) => {
    const choices = choicesOf(question, wording);
    const answers = explained(choices ?? question.attributes.answers, !!choices, labels);
    // A choice stands in the key as well, and each place needs nodes of its own.
    return { question: questionBlock(question, choices), key: structuredClone(answers) };
  });
  const numbered = (blocks: Block[]): Block =>
    list(
      blocks.map((block) => [block]),
      { ordered: true },
    );
  return division('quiz', [
    numbered(items.map(({ question }) => question)),
    division('quiz-key', [
      paragraph([strong(labels.answers)]),
      numbered(items.map(({ key }) => division('quiz-answer', key))),
    ]),
  ]);
}
