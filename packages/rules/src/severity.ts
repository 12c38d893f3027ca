/** The three keys that say how strict a unit is. */
import { type Config, ENFORCEMENTS, SEVERITIES, type Severity } from './types.js';
import { choices, type Value } from './value.js';

/** The keys of a unit or an override. */
export type Fields = Pick<Value, 'get' | 'entries'>;

/** The first that is stated counts. */
export const SEVERITY_KEYS = ['weight', 'enforcement', 'severity'];

/** Of a project's own levels, the highest is an error, the next a warning, and the rest advice. */
function severityNamed(word: string, { levels = [] }: Config): Severity | undefined {
  const usual = SEVERITIES.find((each) => each === word || ENFORCEMENTS[each] === word);
  const rank = levels.findIndex((level) => level.toLowerCase() === word);
  return usual ?? (rank < 0 ? undefined : SEVERITIES[Math.min(rank, 2)]);
}

function severityAt(key: string, value: Value, config: Config): Severity | undefined {
  // Site generators order their pages by a `weight` that is a number.
  if (key === 'weight' && (typeof value.data !== 'string' || /^[-+]?[\d.]+$/.test(value.data)))
    return undefined;
  const word = value.text()?.toLowerCase();
  const severity = word === undefined ? undefined : severityNamed(word, config);
  if (word === undefined || severity) return severity;
  const usual = key === 'severity' ? SEVERITIES : Object.values(ENFORCEMENTS);
  const hint = choices(word, config.levels?.length ? config.levels : usual);
  if (key === 'weight') value.warn('unknown-weight', `The weight "${word}" has no effect.${hint}`);
  else value.error('unknown-severity', `There is no severity "${word}".${hint}`);
  return undefined;
}

/** Any of the keys may use any set of words. */
export function severityOf(fields: Fields, config: Config): Severity | undefined {
  const [first, ...others] = SEVERITY_KEYS.flatMap((key) => {
    const severity = severityAt(key, fields.get(key), config);
    return severity ? [{ key, severity }] : [];
  });
  for (const { key } of others.filter(({ severity }) => severity !== first?.severity))
    fields.get(key).warn('two-severities', `"${key}" disagrees with "${first?.key}", which counts`);
  return first?.severity;
}
