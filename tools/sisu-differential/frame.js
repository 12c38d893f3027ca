// A probe is a short SiSU text in which `W` stands for a word. This module sets probes in a document,
// each between two marker headings, and finds their passages again among the document's.

const HEADER = `% SiSU 4.0

@title: Probes

@creator:
 :author: Tester, Differential

:A~ @title @author

`;

/** The files that a probe can include. */
const PARTS = {
  'plain.ssi': 'wpartw\n',
  'headed.ssi': '@title: Part\n\n:A~? @title\n\n2~ wheadw\n\nwbodyw\n',
};

/** A probe that starts with this line stands in an included file. */
export const INCLUDED = '% included\n\n';

/** Gives each `W` a word of its own, so that a comparison can tell where each one went. */
export function spelled(probe) {
  let count = 0;
  return probe.replaceAll('W', () => `w${count++}w`);
}

export const wordsIn = (text) => text.match(/w(?:\d+|part|head|body)w/g) ?? [];

/** Its note shows how many marks the notes before it took. */
const marker = (index) => `1~ last${index}x~{ note }~\n\n`;

/** The files of a document of probes, by name. Its main file is `NAME.ssm`. */
export function documentOf(name, probes) {
  const files = { ...PARTS };
  const chapters = probes.map((probe, index) => {
    const part = `${name}-${index}.ssi`;
    const isIncluded = probe.startsWith(INCLUDED);
    if (isIncluded) files[part] = `${spelled(probe)}\n`;
    const text = isIncluded ? `<< ${part}` : spelled(probe);
    // The paragraph shows whether the probe left numbers off.
    return `${text}\n\nend\n\n--+#\n\n${marker(index + 1)}`;
  });
  return { ...files, [`${name}.ssm`]: HEADER + marker(0) + chapters.join('') };
}

/**
 * The passages of a probe, with numbers and note marks counted from its start; or nothing, if the probe
 * swallowed its markers. A passage is `{ number, isHeading, text, marks }`, and unnumbered ones have number 0.
 */
export function passagesOfProbes(passages, count) {
  const places = new Map(passages.map(({ text }, at) => [/^last\d+x/.exec(text)?.[0], at]));
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [places.get(`last${index}x`), places.get(`last${index + 1}x`)];
    if (from === undefined || to === undefined) return undefined;
    const start = passages[from];
    return passages.slice(from + 1, to + 1).map(({ number, text, marks, ...rest }) => ({
      ...rest,
      number: number && number - start.number,
      text: text.replace(/^last\d+x/, 'last'),
      marks: marks.map((mark) => mark - start.marks[0]),
    }));
  });
}
