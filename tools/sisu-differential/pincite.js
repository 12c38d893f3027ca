// Reads a probe with the built parser, in the same frame as SiSU gets it.
import { VFile } from 'vfile';
import { compile, reporterFor, textOf, walk } from '../../packages/model/dist/index.js';
import { parseSisu } from '../../packages/parse-sisu/dist/index.js';
import { decode } from '../../packages/source/dist/index.js';
import { lineEndsOf } from '../../packages/source/dist/line-ends.js';
import { documentOf, passagesOfProbes } from './frame.js';

/** A file as the command hands it to the parser. */
const sourceOf = (path, bytes, includedBy) => ({
  includedBy,
  path,
  text: decode(bytes).text,
  lineEnds: lineEndsOf(bytes),
});

function marksIn(node) {
  const marks = [];
  walk(node, (each) => {
    if (each.type === 'note' && /^\d+$/.test(each.mark)) marks.push(Number(each.mark));
  });
  return marks;
}

const isRescueIn = ({ position }, { ruleId, line }) =>
  ruleId === 'rescued-text' && line >= position?.start.line && line <= position.end.line;

/** `passages` are as SiSU's, `kept` is all that the document holds, and `rules` are those of its diagnostics. */
export function askPincite(probe) {
  const files = documentOf('probes', [probe]);
  const include = (path, from) =>
    path in files ? sourceOf(path, Buffer.from(files[path]), from) : undefined;
  const source = include('probes.ssm');
  const file = new VFile();
  const report = reporterFor(file);
  const tree = parseSisu(source, { report, include });
  const document = compile(tree, { report, id: 'probes', sources: [source] });
  const all = document.passages.map(({ ocn = '', node }) => ({
    number: /^\d+$/.test(ocn) ? Number(ocn) : 0,
    isHeading: node.type === 'heading',
    text: textOf(node),
    isInserted: node.numbering === 'inserted',
    isRescued: file.messages.some((message) => isRescueIn(node, message)),
    type: node.type,
    held: JSON.stringify(node),
    marks: marksIn(node),
  }));
  return {
    passages: passagesOfProbes(all, 1)[0],
    kept: JSON.stringify(document.tree),
    rules: file.messages.map(({ ruleId }) => ruleId),
  };
}
