/// <reference lib="dom" />
/** This script reloads a page after each new build, and shows the build's problems. */
import { type BuildEvent, EVENTS_PATH, type Problem } from '../live-protocol.js';

const { build } = (document.currentScript as HTMLScriptElement).dataset;
let events: EventSource | undefined;

/** The panel is styled inline, because it is added to pages whose style sheets are unknown. */
function createPanel(hasErrors: boolean): HTMLElement {
  const panel = document.createElement('aside');
  Object.assign(panel, { id: 'pincite-problems', lang: 'en', dir: 'ltr', tabIndex: 0 });
  panel.setAttribute('role', hasErrors ? 'alert' : 'status');
  Object.assign(panel.style, {
    position: 'fixed',
    inset: 'auto 0 0',
    zIndex: '999',
    maxHeight: '50vh',
    overflow: 'auto',
    overflowWrap: 'anywhere',
    padding: '.5em 1em',
    font: '14px/1.5 monospace',
    color: '#fff',
    background: hasErrors ? '#7a1010' : '#5c4400',
  } satisfies Partial<CSSStyleDeclaration>);
  return panel;
}

function showProblems(problems: readonly Problem[]): void {
  document.getElementById('pincite-problems')?.remove();
  if (problems.length === 0) return;
  const hasErrors = problems.some(({ severity }) => severity === 'error');
  const panel = createPanel(hasErrors);
  const details = panel.appendChild(document.createElement('details'));
  details.open = hasErrors;
  const summary = details.appendChild(document.createElement('summary'));
  summary.textContent = hasErrors ? 'The build has errors' : 'The build has warnings';
  for (const { severity, text } of problems)
    details.appendChild(document.createElement('p')).textContent = `${severity}: ${text}`;
  document.body.append(panel);
}

/** A hidden tab gives up its connection, since a browser keeps only six to one host. */
function listen(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(EVENTS_PATH);
  events.onmessage = ({ data }) => {
    const event: BuildEvent = JSON.parse(data);
    if (event.build === build) showProblems(event.problems);
    else location.reload();
  };
}

document.addEventListener('visibilitychange', listen);
listen();
