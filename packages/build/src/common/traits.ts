/** What a build needs to know of a format or driver, which its entry declares. */
import type { DriverEntry } from '@pincite/db';
import type { CollectionFormatEntry, FormatEntry } from '@pincite/model';

type Traits = Pick<FormatEntry, 'webPages' | 'cost' | 'holdsTranslations'> &
  Pick<CollectionFormatEntry, 'isSite'> &
  Pick<DriverEntry, 'isFormat'>;

/** A plugin that was written before entries had these fields gets them by its name. */
const IMPLIED_BY_NAME: ReadonlyMap<string, Traits> = new Map<string, Traits>([
  ['html', { webPages: 'single' }],
  ['html-segments', { webPages: 'segments' }],
  ['pdf', { cost: 15 }],
  ['pod', { holdsTranslations: true }],
  ['site', { isSite: true }],
  ['sqlite', { isFormat: true }],
]);

export function traitOf<Key extends keyof Traits>(
  entry: Traits & { name: string },
  key: Key,
): Traits[Key] {
  const declared: Traits = entry;
  return declared[key] ?? IMPLIED_BY_NAME.get(entry.name)?.[key];
}
