/** Rules as an ordinary document. */
import { posix } from 'node:path';
import {
  type Block,
  type Inline,
  type Paragraph,
  placeAt,
  type Reporter,
  type Root,
  uniqueNames,
  walk,
} from '@pincite/model';
import { markdownToBlocks } from '@pincite/parse-markdown';
import { assemble, groupBy, plainText } from '@pincite/units';
import { type CompileOptions, GLOBAL, type Rule } from './types.js';
import { type RuleUnit, unitOf } from './unit.js';
import { domainHeading, SEVERITY_NAMES, scopeOf, tagsOf } from './wording.js';

const paragraph = (children: Inline[]): Paragraph => ({ type: 'paragraph', children });

export function bodyOf({ body, sourcePath, bodyLine = 1 }: Rule, report: Reporter): Block[] {
  return markdownToBlocks(body, { report, place: placeAt(sourcePath, bodyLine) });
}

/** Turns a link to the file of another rule into one to that rule. */
function linkRules(body: Block[], from: Rule, byPath: ReadonlyMap<string, RuleUnit>): void {
  walk({ type: 'root', children: body }, (node) => {
    if (node.type !== 'link') return;
    const [path = '', fragment] = node.url.split('#');
    const target = byPath.get(posix.join(posix.dirname(from.sourcePath), path));
    if (target) node.url = `#${fragment ?? target.id}`;
  });
}

/** It takes no number, so that a rule is cited by its title and its words. */
function factsOf(rule: Rule, required: RuleUnit[], options: Partial<CompileOptions>): Paragraph {
  const change = rule.provenance.overrides?.at(-1);
  const reason = change?.reason ? ` (${change.reason})` : '';
  const facts = [...scopeOf(rule, options), ...tagsOf(rule)].map((fact) => ` · ${fact}`);
  const links = required.flatMap(({ id, title }, index): Inline[] => [
    ...plainText(index === 0 ? ' · Read first: ' : ', '),
    { type: 'link', url: `#${id}`, children: structuredClone(title) },
  ]);
  const severity: Inline = { type: 'strong', children: plainText(SEVERITY_NAMES[rule.severity]) };
  return {
    ...paragraph([severity, ...plainText(reason + facts.join('')), ...links]),
    numbering: 'none',
  };
}

/** A chapter for each domain, and a section for each rule, which `#id` leads to. */
export function handbookOf(
  rules: readonly Rule[],
  options: CompileOptions,
  report: Reporter,
): Root {
  const ids = new Set<string>();
  const anchorFor = uniqueNames();
  const byId = new Map<string, RuleUnit>();
  const byPath = new Map<string, RuleUnit>();
  // Where all brands stand together, the global rule keeps the plain id.
  for (const { id, brand } of options.brand ? [] : rules) if (brand === GLOBAL) ids.add(id);
  const units = rules.map((rule) => {
    const isPlain = rule.brand === GLOBAL || !ids.has(rule.id);
    const unit = { ...unitOf(rule), id: anchorFor(isPlain ? rule.id : `${rule.brand}-${rule.id}`) };
    ids.add(rule.id);
    if (isPlain) byId.set(rule.id, unit);
    if (isPlain && rule.alias && !byId.has(rule.alias)) byId.set(rule.alias, unit);
    // A link to a file of several units leads to the first.
    if (!byPath.has(rule.sourcePath)) byPath.set(rule.sourcePath, unit);
    if (rule.provenance.replaces) byPath.set(rule.provenance.replaces, unit);
    return unit;
  });
  const entries = groupBy(units, ({ topics }) => topics).map((group) => {
    const description = options.config.domains.get(group.name)?.description;
    const body = description ? [paragraph(plainText(description))] : [];
    return { ...group, title: plainText(domainHeading(group.name)), body };
  });
  return assemble<RuleUnit>({
    metadata: { title: options.title, description: options.description },
    entries,
    show: ({ attributes: rule, references }) => {
      const body = bodyOf(rule, report);
      linkRules(body, rule, byPath);
      const required = references.flatMap(({ target }) => byId.get(target) ?? []);
      // Links from outside may still use the name of the rule's file.
      const isPlain = byId.get(rule.id)?.attributes === rule;
      const otherAnchors = rule.alias && isPlain && !ids.has(rule.alias) ? [rule.alias] : [];
      return { body: [factsOf(rule, required, options), ...body], otherAnchors };
    },
  });
}
