/// <reference lib="dom" />
/** The script of `search.html`. The form reloads the page, so its address is all the state. */
import { search } from '@pincite/db';
import { failureTree, requestOf, resultsTree } from '@pincite/db/results';
import type { ElementContent } from 'hast';
import { CALLBACK } from '../parts.js';
import { openStaticIndex } from '../reader.js';

const scriptUrl = (document.currentScript as HTMLScriptElement).src;
const arrived = new Map<string, unknown>();

function loadPart(name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    const fail = (): void => reject(new Error(`(${name}.js)`));
    script.src = new URL(`${name}.js`, scriptUrl).href;
    script.onerror = fail;
    script.onload = () => (arrived.has(name) ? resolve(arrived.get(name)) : fail());
    document.head.append(script);
  });
}

function toDom(node: ElementContent): Node {
  if (node.type !== 'element') return document.createTextNode(node.value);
  const element = document.createElement(node.tagName);
  for (const [name, value] of Object.entries(node.properties))
    element.setAttribute(name, String(value));
  element.append(...node.children.map(toDom));
  return element;
}

async function showResults(): Promise<void> {
  const results = document.getElementById('results');
  const request = requestOf(new URLSearchParams(location.search));
  // A server may have answered already.
  if (!results || results.childElementCount > 0 || !request.query.trim()) return;
  document
    .querySelectorAll<HTMLInputElement>('input[name=q], input[name=numbers]')
    .forEach((input) => {
      if (input.name === 'q') input.defaultValue = request.query;
      else input.defaultChecked = request.numbers;
    });
  const language = document.documentElement.lang;
  results.setAttribute('aria-busy', 'true');
  const content = await openStaticIndex(loadPart)
    .then(async (index) => resultsTree(await search(index, request.query, request), language))
    .catch((error: Error) => failureTree(error.message, language));
  results.replaceChildren(...content.map(toDom));
  results.removeAttribute('aria-busy');
}

Object.assign(globalThis, { [CALLBACK]: (name: string, data: unknown) => arrived.set(name, data) });
if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', showResults);
else void showResults();
