/// <reference lib="dom" />
/** The script of a site's pages finds passages by their numbers, and shows the tools to cite one. */

/** The id that `#60`, `#o60` or `#60-62` stands for. */
function idInAddress(): string | undefined {
  const number = /^#o?(\d[\da-z]*)(?:-.*)?$/.exec(location.hash)?.[1];
  return number && `o${number}`;
}

/** Whether ids packed as `u1 o1-59 o59a` include one. */
function includesId(packed: string, id: string): boolean {
  const number = Number(/^o(\d+)$/.exec(id)?.[1]);
  return packed.split(' ').some((run) => {
    const [, first, last] = /^o(\d+)-(\d+)$/.exec(run) ?? [];
    return run === id || (number >= Number(first) && number <= Number(last));
  });
}

function pageOf(id: string, finder: HTMLElement): string | undefined {
  const pages: Array<[string, string]> = JSON.parse(finder.dataset.pages ?? '[]');
  return pages.find(([, packed]) => includesId(packed, id))?.[0] ?? finder.dataset.ask;
}

/** If the address names a passage that is not here, goes to it or says that there is none. */
function findPassage(finder: HTMLElement, mayLeave: boolean): void {
  const id = idInAddress();
  finder.hidden = true;
  if (!id || document.getElementById(location.hash.slice(1))) return;
  const page = document.getElementById(id) ? '' : pageOf(id, finder);
  if (page === '' || (page && mayLeave)) location.replace(`${page}#${id}`);
  else finder.hidden = false;
}

function startFinder(finder: HTMLElement): void {
  // A stale copy of the main page may send the reader to the wrong chapter. Going back would loop.
  const { ask } = finder.dataset;
  const folderOf = (url: string): string => url.replace(/(index\.html)?$/, '');
  findPassage(
    finder,
    !ask || folderOf(new URL(ask, location.href).href) !== folderOf(document.referrer),
  );
  addEventListener('hashchange', () => findPassage(finder, true));

  const form = document.querySelector<HTMLFormElement>('#pincite-go');
  if (!form) return;
  form.hidden = false;
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const typed = String(new FormData(form).get('passage')).normalize('NFKC');
    const id = `o${/\d[\da-z]*/.exec(typed)?.[0]}`;
    const page = pageOf(id, finder);
    finder.hidden = page !== undefined;
    if (page) location.assign(`${page}#${id}`);
  });
}

/** The numbered passage that the address leads to, by its number or by an anchor in it. */
function targetPassage(): Element | undefined {
  const target =
    document.getElementById(location.hash.slice(1)) ?? document.querySelector(':target');
  // Coming back from a note is reading, not citing.
  if (target?.matches('.note-call')) return undefined;
  return target?.closest('.passage[id^="o"]') ?? undefined;
}

/** Points the links to translations at a passage: the same number is the same passage. */
function updateLanguageLinks(passage: Element | null | undefined): void {
  for (const link of Array.from(document.querySelectorAll<HTMLAnchorElement>('.languages a'))) {
    link.href = link.href.replace(/(#.*)?$/, passage ? `#${passage.id}` : '');
  }
}

/** Older browsers do not unfold the details that a link leads into, and none does for their title. */
function unfoldAround(element: Element | undefined): void {
  const folded = element?.closest<HTMLDetailsElement>('details:not([open])');
  if (!folded) return;
  folded.open = true;
  unfoldAround(folded);
  element?.scrollIntoView();
}

function showTools(tools: HTMLElement): void {
  const passage = targetPassage();
  unfoldAround(passage);
  const isChapter = document.querySelector('#pincite-finder[data-ask]') !== null;
  updateLanguageLinks(
    passage ?? (isChapter ? document.querySelector('.passage[id^="o"]') : undefined),
  );
  tools.hidden = !passage;
  if (!passage) return;
  tools.dataset.number = passage.id.slice(1);
  tools.querySelector('output')?.replaceChildren(`¶ ${tools.dataset.number}`);
  // The tools are shown at the foot of the window, but stand next in the order of the Tab key.
  if (passage.matches('dt')) passage.nextElementSibling?.prepend(tools);
  else if (passage.matches('summary')) passage.parentElement?.after(tools);
  else passage.after(tools);
}

/** A page that was opened from a disk is cited at its published address, if it has one. */
function passageLink(number: string | undefined): string {
  const published = document.querySelector<HTMLLinkElement>('link[rel="canonical"]')?.href;
  const page = (location.protocol === 'file:' && published) || location.href;
  return `${page.replace(/[?#].*/, '')}#o${number}`;
}

async function copy(text: string, tools: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tools
      .querySelector('output')
      ?.replaceChildren(`¶ ${tools.dataset.number} · ${tools.dataset.copied}`);
  } catch {
    // Browsers keep the clipboard from pages that came by plain HTTP.
    prompt(document.title, text);
  }
}

function startTools(tools: HTMLElement): void {
  const close = (): void => {
    const hadFocus = tools.contains(document.activeElement);
    tools.hidden = true;
    if (hadFocus) targetPassage()?.querySelector<HTMLElement>('.ocn')?.focus();
  };
  tools.addEventListener('click', ({ target }) => {
    const { name } = target as HTMLButtonElement;
    const { number, citation } = tools.dataset;
    if (name === 'link') copy(passageLink(number), tools);
    if (name === 'citation') copy(`${citation}, ¶ ${number}. ${passageLink(number)}`, tools);
    if (name === 'close') close();
  });
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') close();
  });
  addEventListener('hashchange', () => showTools(tools));
  // A second click on the same number changes no address.
  addEventListener('click', ({ target }) => {
    if ((target as Element).matches('.ocn')) setTimeout(() => showTools(tools));
  });
  showTools(tools);
}

function start(): void {
  const finder = document.getElementById('pincite-finder');
  const tools = document.getElementById('pincite-tools');
  if (finder) startFinder(finder);
  if (tools) startTools(tools);
}

start();
