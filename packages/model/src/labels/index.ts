import { baseLanguage } from '../language.js';
import { ar } from './ar.js';
import { ca } from './ca.js';
import { de } from './de.js';
import { en, type Labels } from './en.js';
import { es } from './es.js';
import { fa } from './fa.js';
import { fr } from './fr.js';
import { he } from './he.js';
import { it } from './it.js';
import { ja } from './ja.js';
import { nl } from './nl.js';
import { pl } from './pl.js';
import { pt } from './pt.js';
import { ro } from './ro.js';
import { ru } from './ru.js';
import { zh } from './zh.js';

export type { Labels };

const LANGUAGES = new Map(
  Object.entries({ ar, ca, de, en, es, fa, fr, he, it, ja, nl, pl, pt, ro, ru, zh }),
);

/** The generated words of a language, or the English ones if we have none for it. */
export function labelsFor(language: string): Labels {
  return LANGUAGES.get(baseLanguage(language)) ?? en;
}
