import { ENFORCEMENTS, type Rule, type RuleFormat } from '../types.js';
import { isMapping } from '../value.js';

/** Of the shape of both formats. */
const VERSION = '1.0.0';

const json = (data: unknown): string => `${JSON.stringify(data, undefined, 2)}\n`;

/** The fields that Madrigal's later bundles have. */
function laterFields({ severity, attributes: stated = {}, typedAttributes }: Rule) {
  const { kind = 'rule', ...others } = stated;
  // A mapping under `attributes` is among the typed ones.
  if (isMapping(others.attributes)) delete others.attributes;
  return {
    enforcement: ENFORCEMENTS[severity],
    kind,
    attributes: { ...others, ...typedAttributes },
  };
}

export const jsonBundle: RuleFormat = {
  name: 'json-bundle',
  extension: '.json',
  compile: (units, { brand = null, domain = null, system = null }) =>
    json({
      meta: { version: VERSION, brand, domain, system, unitCount: units.length },
      units: units.map((unit) => {
        const { id, title, body, domain, system, brand, tags, severity, provenance, sourcePath } =
          unit;
        const fields = { id, title, body, domain, system, brand, tags, severity, provenance };
        return { ...fields, sourcePath, alias: unit.alias, ...laterFields(unit) };
      }),
    }),
};

export const meshDomain: RuleFormat = {
  name: 'mesh-domain',
  extension: '.json',
  compile: (units, { name, description }) =>
    json({
      name,
      description,
      version: VERSION,
      knowledge: units.map(({ id, title, body, domain, severity, tags, ...rest }) => {
        const { attributes, brand, system, provenance, sourcePath } = rest;
        const metadata = {
          alias: rest.alias,
          ...attributes,
          brand,
          system,
          provenance,
          sourcePath,
        };
        const enforcement = ENFORCEMENTS[severity];
        return { id, title, content: body, domain, severity, enforcement, tags, metadata };
      }),
    }),
};
