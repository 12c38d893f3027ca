/** Finds the items of a CSL-JSON or CSL-YAML file, each with its line. */
import type { SourceText } from '@pincite/model';
import { isMap, isNode, isSeq, LineCounter, parseDocument } from 'yaml';
import { isRecord } from './csl-data.js';

export interface Found {
  line: number;
  data?: unknown;
  fault?: string;
}

const JSON_TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\n(?:[ \t]*\{)?|[{}]/g;

/** The text of each outermost object. One that opens in the first one's column ends any before it. */
function objectsIn(text: string): Array<{ line: number; json: string }> {
  const objects: Array<{ line: number; start: number; end?: number }> = [];
  const opening = /^[\s[]{0,200}/
    .exec(text)?.[0]
    .match(/\n[ \t]*$/)?.[0]
    .concat('{');
  let [line, depth] = [1, 0];
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    const end = index + token.length;
    const last = objects.at(-1);
    if (token.startsWith('"')) continue;
    if (token.startsWith('\n')) line++;
    if (token === opening) depth = 0;
    if (token.endsWith('{') && depth++ === 0) objects.push({ line, start: end - 1 });
    if (token === '}' && last && depth > 0 && --depth === 0) last.end = end;
  }
  return objects.map(({ line, start, end }) => ({ line, json: text.slice(start, end ?? start) }));
}

function parsed(json: string, line: number): Found {
  try {
    return { line, data: JSON.parse(json) };
  } catch {
    return { line, fault: 'it is not valid JSON' };
  }
}

export function itemsOfJson({ text }: SourceText): Found[] {
  const whole = parsed(text, 1).data;
  const list = isRecord(whole) ? (whole.items ?? whole.references ?? [whole]) : whole;
  const objects = objectsIn(text);
  if (!Array.isArray(list)) return objects.map(({ json, line }) => parsed(json, line));
  const hasLines = objects.length === list.length;
  return list.map((data, index) => ({ data, line: (hasLines && objects[index]?.line) || 1 }));
}

const DEEPEST_YAML = 500;

function nestsTooDeep(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    if (depth > DEEPEST_YAML) return true;
  }
  return false;
}

export function itemsOfYaml({ text }: SourceText): Found[] {
  if (nestsTooDeep(text))
    return [{ line: 1, fault: `brackets nest more than ${DEEPEST_YAML} deep` }];
  const lineCounter = new LineCounter();
  const options = {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
    lineCounter,
  } as const;
  const document = parseDocument(text, options);
  const list = isMap(document.contents) ? document.contents.get('references') : document.contents;
  if (!isSeq(list)) return [];
  // Such a file often ends with `---`, which is no fault.
  const errors = document.errors.filter(({ code }) => code !== 'MULTIPLE_DOCS').slice(0, 200);
  return list.items.filter(isNode).map((node) => {
    const [start = 0, , end = 0] = node.range ?? [];
    const { line } = lineCounter.linePos(start);
    const error = errors.find(({ pos }) => pos[0] >= start && pos[0] < end);
    if (error) return { line, fault: `it is not valid YAML: ${error.message}` };
    try {
      return { line, data: node.toJS(document) };
    } catch (thrown) {
      return { line, fault: `it is not valid YAML: ${(thrown as Error).message}` };
    }
  });
}
