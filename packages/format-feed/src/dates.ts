/** The dates of entries. One that does not name its day is none. */
import { type Metadata, type StatedDate, statedAs, statedDate, statedMoment } from '@pincite/model';

const MOST_WORDS_IN_A_DATE = 5;
/** The form that `statedDate` gives to a time that it has read. */
const READ_TIME = /^\d\d:\d\d:\d\d(?:Z|[+-]\d\d:\d\d)?$/;

export interface Publication {
  /** As `2024-03-09T14:30:00Z`. */
  published: string;
  /** The day that the author wrote, which in UTC may be another. */
  day: string;
}

function publicationAt(date: StatedDate | undefined): Publication | undefined {
  const published = date && statedMoment([date], date.kind);
  return published ? { published, day: statedDate(date.kind, date.value).value } : undefined;
}

export function publicationOf({ dates, other }: Metadata): Publication | undefined {
  const [stated] = ['published', 'issued', 'created'].flatMap(
    (kind) => dates?.find((each) => each.kind === kind) ?? [],
  );
  const posted = statedDate('published', statedAs(other, 'postdate') ?? '');
  return publicationAt(posted) ?? publicationAt(stated);
}

export interface DatedTitle extends Publication {
  categories: string[];
  title: string;
}

/** Reads a heading like `20240309: Title` or `9 March 2024 [boats, tides]: Title`. */
export function datedTitle(heading: string): DatedTitle | undefined {
  const words = heading.split(' ');
  for (let count = Math.min(words.length, MOST_WORDS_IN_A_DATE); count > 0; count--) {
    const date = words
      .slice(0, count)
      .join(' ')
      .replace(/[:,.]$/, '');
    const stated = statedDate('published', date);
    // Only an ISO date takes a time, and one that cannot be read has run on into the title.
    const isWhole =
      !/\d:\d/.test(date) || (date.startsWith(stated.value) && READ_TIME.test(stated.time ?? ''));
    const publication = isWhole && publicationAt(stated);
    if (!publication) continue;
    const rest = words.slice(count).join(' ');
    const [, categories = '', title] = /^(?:\[([^\]]*)\])? ?(?:[-–—:] )?:?(.*)$/s.exec(rest) ?? [];
    return {
      ...publication,
      categories: categories.split(',').flatMap((each) => each.trim() || []),
      title: title?.trim() || date,
    };
  }
  return undefined;
}
