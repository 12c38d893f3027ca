import { existsSync } from 'node:fs';
import { harmless, type Run } from '@pincite/cli/frame';
import { decoderFor } from '@pincite/source';
import {
  type Configuration,
  configurationFile,
  readConfiguration,
  writeConfiguration,
} from '../how2/stored.js';
import { type CommandLine, readFlags, wrongUsage } from '../read-flags.js';
import { compileHowtos } from './compile.js';
import { askSettings, insteadOf, SETTINGS, settingOf, settingsIn } from './settings.js';

const FLAGS = {
  config: { short: 'c' },
  auto: { value: 'required' },
  quasi: {},
  manual: {},
  HOWTODIR: { value: 'required' },
  HTMLDIR: { value: 'required' },
  ZPROG: { value: 'required' },
  NOCGI: { value: 'required' },
  dbmake: {},
  charset: { value: 'optional' },
  top: {},
  nav: {},
  index: {},
  manify: { value: 'optional' },
  update: {},
  help: { short: 'h' },
} as const;

type Flags = CommandLine<keyof typeof FLAGS>['flags'];

const ACTIONS = ['dbmake', 'charset', 'top', 'nav', 'index', 'manify', 'update'] as const;

const HELP = `Usage: makehow2 [ACTION...] [SETTING...] [FOLDER]

Compiles a folder of HOWTOs for how2. Without an action it makes everything.
Actions and settings are remembered, and each run keeps all of it up to date.

  -c, --config      store the settings: asked for, or from --auto FILE, or --quasi from flags
  --dbmake          the list of documents, the search database and the web pages
  --top, --nav      a web page for each document, or for each chapter too
  --charset[=NAME]  read the sources in this encoding, or guess it
  --index           Info files, and their directory
  --manify[=INDEX]  abstracts for man, with the index sec, whatis or all
  --update          compile anew with changed settings

  --HOWTODIR=FOLDER the sources
  --HTMLDIR=FOLDER  the output
  --ZPROG=gzip      compress; none does not`;

function stepsOf(flags: Flags): Partial<Configuration> {
  const steps: Partial<Configuration> = {};
  if (flags.top || flags.nav) steps.nav = Boolean(flags.nav);
  if (flags.charset) steps.encoding = encodingNamed(flags.charset.at(-1) ?? '');
  if (flags.index) steps.info = true;
  for (const index of flags.manify ?? []) {
    if (!['', 'sec', 'whatis', 'all'].includes(index))
      throw wrongUsage(`--manify=${index} is not supported; use sec, whatis or all`);
    steps.man = true;
    if (index === 'sec' || index === 'all') steps.alphabeticalIndex = true;
    if (index === 'whatis' || index === 'all') steps.whatisIndex = true;
  }
  return steps;
}

/** A wrong name is refused before it is remembered. */
function encodingNamed(name: string): string {
  const encoding = name && decoderFor(name)?.encoding;
  if (encoding !== undefined) return encoding;
  throw wrongUsage(`--charset=${name} is not supported; name an encoding such as iso-8859-2`);
}

function settingsOf(flags: Flags, folder: string | undefined): Partial<Configuration> {
  const parts = [
    ...(flags.auto ?? []).map(settingsIn),
    ...SETTINGS.flatMap((name) => (flags[name] ?? []).map((value) => settingOf(name, value, '--'))),
    folder ? settingOf('HOWTODIR', folder) : {},
  ];
  return Object.assign({}, ...parts);
}

export async function makehow2(argv: string[], run: Run): Promise<void> {
  const { flags, operands } = readFlags(argv, FLAGS, insteadOf);
  if (flags.help) return run.out.line(HELP);
  if (operands.length > 1) throw wrongUsage('Name one folder of HOWTOs');
  const hasAction = ACTIONS.some((name) => flags[name]);
  const steps = stepsOf(hasAction || flags.config ? flags : { index: [''], manify: ['all'] });
  const settings = settingsOf(flags, operands[0]);
  const configuration = { ...readConfiguration(), ...steps, ...settings };
  const isSilent = flags.auto || flags.quasi || Object.keys(settings).length > 0;
  if (flags.manual || (flags.config && !isSilent))
    Object.assign(configuration, await askSettings(configuration, run));

  if (flags.config && !hasAction) {
    writeConfiguration(configuration);
    return run.err.line(harmless(`The settings are in ${configurationFile()}`));
  }
  if (!existsSync(configuration.sources))
    throw wrongUsage(`${configuration.sources} is not there; name the folder of HOWTOs`);
  await compileHowtos(configuration, run);
  writeConfiguration(configuration);
}
