import type { Translation } from '@pincite/cite';
import { type Diagnostic, Diagnostics } from './common/diagnostics.js';
import type { Source } from './common/sources.js';
import { type ReadOptions, readDocument } from './reading/read.js';

async function driftAmong(sources: readonly Source[], options: ReadOptions): Promise<Diagnostic[]> {
  const { findDrift, traitsOf } = await import('@pincite/cite');
  const translations: Array<
    Translation & { explain(report: (into: Diagnostics) => void): Diagnostic[] }
  > = [];
  for (const source of sources) {
    const { document, diagnostics, texts } = await readDocument(source, options);
    if (!document || diagnostics.hasErrors) continue;
    const explain = (report: (into: Diagnostics) => void): Diagnostic[] => {
      const own = new Diagnostics(source.file);
      report(own);
      return own.list(texts);
    };
    translations.push({ language: document.language, traits: traitsOf(document), explain });
  }
  return findDrift(translations).flatMap(
    ({ language, reason, place }) =>
      translations
        .find((each) => each.language === language)
        ?.explain(({ report }) => report.warn('translation-drift', reason, place)) ?? [],
  );
}

/** Warns of each translation whose numbers part from those of the others. */
export async function checkTranslations(
  sources: readonly Source[],
  options: ReadOptions,
): Promise<Diagnostic[]> {
  const byId = new Map<string, Source[]>();
  for (const source of sources) byId.set(source.id, [...(byId.get(source.id) ?? []), source]);
  const diagnostics: Diagnostic[] = [];
  for (const group of byId.values()) {
    if (new Set(group.map(({ language }) => language)).size > 1)
      diagnostics.push(...(await driftAmong(group, options)));
  }
  return diagnostics;
}
