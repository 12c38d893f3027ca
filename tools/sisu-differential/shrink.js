// Makes a probe that shows a difference as small as it can be.

/** The texts that are one step smaller, the smallest first: without a run of lines, a word or a character. */
function smallerThan(probe) {
  const without = (parts, most) =>
    parts.flatMap((_, at) =>
      Array.from({ length: most }, (_, more) => parts.toSpliced(at, more + 1).join('')),
    );
  const lines = probe.split(/(?<=\n)/);
  const texts = [
    ...without(lines, lines.length),
    ...without(probe.split(/(?=\s)|(?<=\s)/), 2),
    probe.replaceAll('\r', ''),
  ];
  const smaller = texts
    .map((text) => text.replace(/^\n+|\n+$/g, ''))
    .filter((text) => text && text !== probe);
  return [...new Set(smaller)].sort((a, b) => a.length - b.length);
}

/** `differing` takes probes and returns those that differ. All probes shrink together, to share SiSU's runs. */
export function shrink(probes, differing) {
  const finished = new Set();
  for (let open = probes; open.length > 0; ) {
    const candidates = open.map(smallerThan);
    const stillDiffer = new Set(differing([...new Set(candidates.flat())]));
    const next = candidates.map((texts) => texts.find((text) => stillDiffer.has(text)));
    for (const [at, probe] of open.entries()) if (!next[at]) finished.add(probe);
    open = [...new Set(next.filter(Boolean))];
  }
  return [...finished];
}
