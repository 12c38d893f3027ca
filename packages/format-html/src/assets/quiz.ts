/// <reference lib="dom" />
/**
 * This script checks the answers of a quiz. It takes all that it shows from the page, so no word of
 * a document ever becomes code.
 */

const labels = document.querySelector<HTMLElement>('script[data-check]')?.dataset ?? {};

function withRole(parent: Element, role: string): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>(`.role-quiz-${role}`)];
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties?: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

function normalise(text: string): string {
  return text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

const answerOf = (entry: HTMLElement): string => normalise(entry.dataset.name ?? '');

function childrenWithoutNumber(line: Element): Node[] {
  return [...line.childNodes].filter((node) => !(node instanceof Element && node.matches('.ocn')));
}

function copyOf(element: Element): Element {
  const copy = element.cloneNode(true) as Element;
  for (const number of copy.querySelectorAll('.ocn')) number.remove();
  for (const each of copy.querySelectorAll('[id]')) each.removeAttribute('id');
  return copy;
}

function addChoice(choice: HTMLElement, type: 'checkbox' | 'radio'): void {
  const value = choice.dataset.name;
  const input = create('input', { type, name: 'answer', value, required: type === 'radio' });
  const line = choice.querySelector('p') ?? choice;
  const label = create('label');
  label.append(input, ...childrenWithoutNumber(line));
  line.append(label);
}

function textField(): HTMLInputElement {
  return create('input', {
    type: 'text',
    name: 'answer',
    required: true,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
  });
}

function showVerdict(verdict: Element, key: Element, given: string[], isCorrect: boolean): void {
  const reasons = withRole(key, isCorrect ? 'correct' : 'incorrect')
    .filter((entry) => given.includes(answerOf(entry)))
    .flatMap((entry) => withRole(entry, 'reason').map(copyOf));
  const textContent = isCorrect ? labels.correct : labels.incorrect;
  verdict.classList.toggle('is-correct', isCorrect);
  verdict.replaceChildren(create('strong', { textContent }), ...reasons);
}

/** Turns a question into a form, which checks an answer against the question's key. */
function addForm(question: Element, key: Element): void {
  const correct = withRole(key, 'correct').map(answerOf);
  const [prompt] = withRole(question, 'prompt');
  if (correct.length === 0 || !prompt) return;
  const choices = withRole(question, 'choice');
  const field = choices.length === 0 ? textField() : undefined;
  const group = create('div');
  if (!field) group.setAttribute('role', 'group');
  (field ?? group).setAttribute('aria-label', copyOf(prompt).textContent.trim());
  group.append(...question.childNodes);
  for (const choice of choices) addChoice(choice, correct.length > 1 ? 'checkbox' : 'radio');
  const verdict = create('div', { className: 'verdict' });
  verdict.setAttribute('role', 'status');
  const form = create('form');
  form.append(group, field ?? '', create('button', { textContent: labels.check }), verdict);
  question.append(form);
  form.addEventListener('input', () => verdict.replaceChildren());
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const given = new FormData(form).getAll('answer').map((answer) => normalise(String(answer)));
    const isComplete = choices.length === 0 || given.length === correct.length;
    const isCorrect = isComplete && given.every((answer) => correct.includes(answer));
    showVerdict(verdict, key, given, isCorrect);
  });
}

/** The key opens for a reader who asks, for a citation of it, and for print. */
function collapse(key: Element): void {
  const title = key.querySelector(':scope > p');
  if (!title) return;
  const details = create('details');
  const summary = create('summary');
  summary.append(...childrenWithoutNumber(title));
  details.append(summary, ...key.childNodes);
  key.append(details);
  const reveal = (): void => {
    const target = document.getElementById(location.hash.slice(1));
    if (!target || !details.contains(target)) return;
    details.open = true;
    target.scrollIntoView();
  };
  reveal();
  addEventListener('hashchange', reveal);
  addEventListener('beforeprint', () => {
    details.open = true;
  });
}

for (const quiz of document.querySelectorAll('.role-quiz')) {
  const answers = withRole(quiz, 'answer');
  for (const [index, question] of withRole(quiz, 'question').entries()) {
    const answer = answers[index];
    if (answer) addForm(question, answer);
  }
  for (const key of withRole(quiz, 'key')) collapse(key);
}
