/** What `sisu` says of itself, its settings and a file's markup. */
import { harmless, type Run } from '@pincite/cli/frame';
import { startOf } from '@pincite/source';
import { VERSION } from '../start.js';
import type { Workspace } from './workspace.js';

const HELP = `Usage: sisu [FLAG…] [FILE…]

Outputs    -h --html  --html-scroll  --html-seg  -e --epub  -p --pdf  -o --odt  -t --txt
           -b --xhtml  -x --xml-sax  -X --xml-dom  -d --docbook  -i --manpage  -I --texinfo
           --markdown  -w --concordance  -N --digests  -y --manifest  -Q --qrcode
           -s --source  -S --sisupod  --sqlite  -0 … -9 (--act lists them)
PDF        --papersize=a4,a5,b5,letter,legal  --portrait  --landscape
Text       --wrap=N  --footnotes  --endnotes  --unix  --msdos
Leave out  --no-ocn  --no-toc  --no-annotate  --no-manifest
Layout     --by-language  --by-filetype  --by-filename  --monolingual
Site       -C --configure  --harvest  --sitemaps  --update  -Z --zap  -U --urls
           -W --webrick [--port=N]  -r --scp  -R --rsync [--dry-run] [--delete-remote]
Databases  --sqlite or --pg, with --createdb  --createall  --import  --update  --remove
           --dropall  --recreate
Others     -G --glob  --identify  -q --quiet  -v --verbose  -V (alone: the settings)  --version
           --allow-outside (read files outside the folder, as through a symbolic link)

Example:
  sisu --html --epub en/book.sst`;

export function showHelp(run: Run): void {
  run.out.line(HELP);
}

export function showVersion(run: Run): void {
  run.out.line(`sisu (Pincite ${VERSION}), with the command line of SiSU 7`);
}

export function showSettings({ base, settings, choices, run }: Workspace): void {
  const rows = {
    markup: base,
    settings: settings.file ?? 'none',
    output: settings.output,
    layout: `by ${choices.structure}`,
    address: settings.baseUrl ?? 'none',
    language: settings.language,
    paper: settings.papers.join(', '),
    sqlite: settings.sqlite,
    remote: settings.remotes.join(', ') || 'none',
  };
  for (const [name, value] of Object.entries(rows))
    run.out.line(harmless(`${name.padEnd(10)}${value}`));
}

export function showActs({ settings, run }: Workspace): void {
  for (const [digit, flags] of settings.acts.entries())
    run.out.line(harmless(`--act-${digit} == ${flags}`));
}

function markupOf(start: string): string {
  const declared = /^[%#] SiSU(?: [a-z]+)? (\d[\d.]*)/im.exec(start)?.[1];
  if (declared) return `SiSU markup ${declared}, as it declares`;
  if (/^0~\w/m.test(start)) return 'SiSU markup from before 0.38';
  return /^(?:@\w+:|:?[A-D]~|1~)/m.test(start) ? 'SiSU markup 0.38 or later' : 'no SiSU markup';
}

export function identify({ sources, run }: Workspace): void {
  for (const { file } of sources)
    run.out.line(harmless(`${run.shown(file)}: ${markupOf(startOf(file))}`));
}
