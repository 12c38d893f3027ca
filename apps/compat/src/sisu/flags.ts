/** What each flag of SiSU 7 means here. */
import { Fault } from '@pincite/model';
import {
  type Choices,
  type Engine,
  type Instruction,
  type Orientation,
  paperNamed,
  type Request,
  type Task,
} from './request.js';

type Effect = (request: Request) => unknown;

function addAll<Item>(set: Set<Item>, items: readonly Item[]): void {
  for (const item of items) set.add(item);
}

const write =
  (...formats: string[]): Effect =>
  (request) =>
    addAll(request.formats, formats);
const task =
  (name: Task): Effect =>
  (request) =>
    request.tasks.add(name);
const choose =
  (choices: Choices): Effect =>
  (request) =>
    Object.assign(request.choices, choices);
const include =
  (choices: Choices): Effect =>
  (request) =>
    Object.assign(request.included, choices);
const turn =
  (way: Orientation): Effect =>
  (request) =>
    request.orientations.add(way);
const engine =
  (name: Engine): Effect =>
  (request) =>
    request.engines.add(name);
const instruct =
  (...steps: Instruction[]): Effect =>
  (request) =>
    addAll(request.instructions, steps);
const both =
  (one: Effect, other: Effect): Effect =>
  (request) => [one(request), other(request)];
/** For a flag that asks for what Pincite does anyway. */
const ALWAYS_SO: Effect = () => undefined;

const ABSENT_FROM_PAGES =
  'links-to-manifest manifest-links search-form html-search-form minitoc manifest-minitoc html-minitoc html-right-pane html-top-band segsubtoc';

const without = (features: string): string =>
  features.replace(/\S+/g, (feature) => `--no-${feature} --exc-${feature}`);

const TABLE: Record<string, Effect> = {
  '-h --html --html-strict': write('html', 'html-segments'),
  '--html-scroll': write('html'),
  '--html-seg': write('html-segments'),
  '-e --epub': write('epub'),
  '-o --odt --odf': write('odt'),
  '-p --pdf': write('pdf'),
  '-t --txt --text --plaintext': write('text'),
  '-A': both(write('text'), choose({ lineEnds: 'crlf' })),
  '-b --xhtml': write('xhtml'),
  '-x --xml-sax --sax': write('xml-sax'),
  '-X --xml-dom --dom': write('xml-dom'),
  '-d --docbook --docbook-book': write('docbook'),
  '-w --concordance --wordmap': write('concordance'),
  '-N --digests --digest --hash-digests': write('digest'),
  '-i --manpage --man': write('man'),
  '-I --texinfo': write('info'),
  '--markdown --txt-markdown': write('markdown'),
  '-s --source': write('source'),
  '-S --sisupod': write('pod'),
  // The QR code is drawn in the manifest.
  '-y --manifest -Q --qrcode': write('manifest'),

  '--portrait': turn('portrait'),
  '--landscape': turn('landscape'),
  '--pdf-p --pdf-portrait': both(write('pdf'), turn('portrait')),
  '--pdf-l --pdf-landscape': both(write('pdf'), turn('landscape')),
  '--footnotes': choose({ notes: 'foot' }),
  '--endnotes': choose({ notes: 'end' }),
  '--unix': choose({ lineEnds: 'lf' }),
  '--msdos --dos': choose({ lineEnds: 'crlf' }),
  [`${without('ocn numbering')} --ocn-off`]: choose({ numbers: false }),
  [without('toc')]: choose({ contents: false }),
  [without('manifest')]: choose({ manifest: false }),
  [without('annotate')]: choose({ editorNotes: false }),
  [without(ABSENT_FROM_PAGES)]: ALWAYS_SO,
  '--ocn --ocn-on --numbering --inc-ocn --inc-numbering': include({ numbers: true }),
  '--inc-toc': include({ contents: true }),
  '--inc-manifest': include({ manifest: true }),
  '--by-language --output-by-language': choose({ structure: 'language' }),
  '--by-filetype --output-by-filetype': choose({ structure: 'filetype' }),
  '--by-filename --output-by-filename': choose({ structure: 'filename' }),
  '--monolingual --i18n-mono': choose({ isMonolingual: true }),
  '--multilingual --i18n-multi': choose({ isMonolingual: false }),

  '--sqlite --db-sqlite --db=sqlite': engine('sqlite'),
  '-D --pg --pgsql --postgresql --db-pg --db=pg --db=pgsql': engine('pg'),
  '--createdb': instruct('createdb'),
  '--createall --create --init': instruct('create'),
  '--import': instruct('import'),
  '--remove': instruct('remove'),
  '--dropall --drop': instruct('dropall'),
  '--recreate': instruct('dropall', 'create'),

  '-m --ao --dal --machine': task('check'),
  '-C --configure --init-site': task('configure'),
  '-j --images': task('images'),
  '--harvest': task('harvest'),
  '-Y --sitemap --sitemaps': task('sitemap'),
  '-Z --zap --delete': task('zap'),
  '--update': task('update'),
  '-u': task('urls'),
  '-U --urls': task('all-urls'),
  '--identify': task('identify'),
  '-W --webrick -F --sample-search-form --webserv=webrick': task('serve'),
  '-R --rsync': task('rsync'),
  '-r --scp': task('scp'),
  '--allow-outside': choose({ allowOutside: true }),
  '--dry-run': choose({ dryRun: true }),
  '--delete-remote': choose({ deletesRemote: true }),
  '-f -G --find --glob': task('glob'),
  '--act --acts': task('acts'),
  '--version': task('version'),
  '--help': task('help'),

  '-q --quiet': choose({ verbosity: 'quiet' }),
  '-v --verbose': choose({ verbosity: 'verbose' }),
  '-V --very-verbose': choose({ verbosity: 'very-verbose' }),
  // These have had their effect by now: see ../sisu.ts.
  '-c -k --color --color-on --color-off --color-toggle': ALWAYS_SO,
  '-n --strict --no-stop --errors-as-warnings --sha256 --inc-html-navigation --inc-html-navigation-bar':
    ALWAYS_SO,
};

export const FLAGS: ReadonlyMap<string, Effect> = new Map(
  Object.entries(TABLE).flatMap(([names, effect]) =>
    names.split(' ').map((name) => [name, effect] as const),
  ),
);

function paperOf(written: string, flag: string): string {
  const paper = paperNamed(written);
  if (paper) return paper;
  throw new Fault(
    'usage',
    `${flag}: "${written}" is no paper size; use a4, a5, b5, letter or legal`,
  );
}

function numberOf(written: string, flag: string, least: number, most: number): number {
  const value = /^\d{1,6}$/.test(written) ? Number(written) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new Fault('usage', `${flag} needs a number from ${least} to ${most}`);
}

type Pattern = [RegExp, (request: Request, value: string, flag: string) => unknown];

/** The flags that carry a value, which is the first group. */
export const PATTERNS: readonly Pattern[] = [
  [/^(?:-|--act-?)(\d)$/, (request, digit) => request.acts.add(digit)],
  [
    /^--(?:pdf-)?(?:papersize[-=]|(?=(?:a4|a5|b5|letter|legal)$))(.*)$/,
    (request, list, flag) => {
      if (flag.startsWith('--pdf')) request.formats.add('pdf');
      for (const each of list.split(',')) request.papers.add(paperOf(each, flag));
    },
  ],
  [
    /^--(?:wrap|width|text-wrap)=(.*)$/,
    (request, value, flag) => choose({ width: numberOf(value, flag, 20, 9999) })(request),
  ],
  [
    /^--port=(.*)$/,
    (request, value, flag) => choose({ port: numberOf(value, flag, 0, 65_535) })(request),
  ],
  [/^--db-user=(.+)$/, (request, databaseUser) => choose({ databaseUser })(request)],
  [
    /^--(?:sqlite|pg|pgsql)-(createdb|createall|create|dropall|recreate|import|update|remove)$/,
    (request, instruction, flag) => {
      request.engines.add(flag.startsWith('--pg') ? 'pg' : 'sqlite');
      FLAGS.get(`--${instruction}`)?.(request);
    },
  ],
];
