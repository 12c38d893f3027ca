/** Resolves links and translations between the documents of one build. */

import { existsSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { decodeReference, encodePath, type LibraryEntry, portablePath } from '@pincite/model';
import { pathFrom } from '@pincite/source';
import { archiveKey, downloadFormat } from '../common/amusewiki.js';
import { digestOfFile } from '../common/digest.js';
import type { Source } from '../common/sources.js';
import { type Identity, idKey } from '../setup/layout.js';
import type { BuildSetup } from '../setup/setup.js';
import { isPublishable } from './local-files.js';
import { passageFinder, type Reference, type Summary } from './summary.js';

/** A document without a summary has no output to link to, or has not been read yet. */
export interface Member {
  source?: Source | undefined;
  summary?: Summary | undefined;
}

export interface LinkTarget extends LibraryEntry {
  /** A file to copy into the site: from the document's folder, and to a path in the site. */
  copy?: { from: string; to: string };
}

/** All that a document's output takes from the others. If it is the same, so is the output. */
export interface Dependencies {
  isParent: boolean;
  translations: Array<Identity & { title: string }>;
  answers: Array<[Reference, LinkTarget | null]>;
}

function splitReference(url: string): { path: string; fragment: string } {
  const [, path = '', fragment = ''] = /^([^#?]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  const decoded = (part: string): string => decodeReference(part).normalize('NFC');
  return { path: decoded(path), fragment: decoded(fragment) };
}

export class Collection {
  readonly #setup: BuildSetup;
  readonly #byFile = new Map<string, Member[]>();
  readonly #byId = new Map<string, Member[]>();
  readonly #byArchiveKey = new Map<string | undefined, Member[]>();
  readonly #parents = new Set<string>();
  readonly #digests = new Map<string, string | undefined>();
  readonly #size: number;
  /** Links come in runs to one document, so the last one that was unpacked is kept. */
  #finder: { summary: Summary; find: ReturnType<typeof passageFinder> } | undefined;

  constructor(members: readonly Member[], setup: BuildSetup) {
    this.#setup = setup;
    this.#size = members.length;
    for (const member of members) {
      const { source, summary } = member;
      if (source) this.#addFile(source.file.normalize('NFC'), member);
      const id = idKey(summary?.id ?? source?.id ?? '');
      this.#byId.set(id, [...(this.#byId.get(id) ?? []), member]);
      for (let at = id.indexOf('/'); at >= 0; at = id.indexOf('/', at + 1))
        this.#parents.add(id.slice(0, at));
    }
  }

  /** Whether a document can be written before the others are read: none can take its place. */
  standsAlone(source: Source, id: string): boolean {
    return this.#size === 1 || (id === source.id && this.#byId.get(idKey(id))?.length === 1);
  }

  identity({ id, language }: Identity): Identity {
    return { id, language, isParent: this.#parents.has(idKey(id)) };
  }

  dependencies(source: Source, summary: Summary): Dependencies {
    const namesakes = this.#setup.hasSite ? (this.#byId.get(idKey(summary.id)) ?? []) : [];
    return {
      isParent: this.#parents.has(idKey(summary.id)),
      translations: namesakes
        .flatMap((member) => member.summary ?? [])
        .filter(({ id, language }) => id === summary.id && language !== summary.language)
        .sort((a, b) => (a.language < b.language ? -1 : 1))
        .map((other) => ({ ...this.identity(other), title: other.title })),
      answers: summary.references.map((each) => [
        each,
        this.answer(each, source, summary.language) ?? null,
      ]),
    };
  }

  /** The documents that a link may mean: by its file, or by an id as in `../book/toc.html`. */
  targets(reference: Reference, from: Source): Member[] {
    const { path } = splitReference(reference[0]);
    const file = this.#fileOf(reference, from).normalize('NFC');
    const byFile = this.#byFile.get(file);
    if (byFile) return byFile;
    const hasExtension = /\.html?$/i.test(path) || this.#setup.options.toolchain.isMarkedUp(path);
    const stem = path.replace(hasExtension ? /\.[^.]*$/ : /\/$/, '');
    const fromRoot = stem.replace(/^(?:\.{0,2}\/)+/, '');
    const beside = posix.join(stem.startsWith('/') ? '.' : posix.dirname(from.id), stem);
    // A file that is there but not built must not be taken for its namesake in another folder.
    if (hasExtension && existsSync(file)) return this.#byId.get(idKey(beside)) ?? [];
    const ids = [beside, fromRoot].flatMap((id) => [id, `${id}/index`, `${id}/README`]);
    ids.push(fromRoot.replace(/\/(?:toc|index)$/, ''));
    const byId = ids.map((id) => this.#byId.get(idKey(id))).find(Boolean);
    if (byId || existsSync(file)) return byId ?? [];
    return this.#byArchiveKey.get(archiveKey(from.file, path)) ?? [];
  }

  /** Where a link leads. Of several translations it takes the one in `language`. */
  answer(reference: Reference, from: Source, language: string | undefined): LinkTarget | undefined {
    const file = this.#fileOf(reference, from);
    const { cwd, options, hasSite } = this.#setup;
    if (hasSite && options.site?.home && file === resolve(cwd, options.site.home))
      return { path: 'index.html', formats: [] };
    const { path, fragment } = splitReference(reference[0]);
    const targets = this.targets(reference, from);
    if (targets.length === 0) return this.#localFile(file, fragment, from);
    const summaries = targets.flatMap((member) => member.summary ?? []);
    const inLanguage = (wanted?: string): Summary | undefined =>
      summaries.find((each) => each.language === wanted);
    const summary =
      inLanguage(language) ?? inLanguage(options.site?.language ?? 'en') ?? summaries[0];
    const answer = summary && this.#document(summary, fragment);
    const format = downloadFormat(from.file, path);
    if (!format) return answer;
    const download = answer?.formats.find(({ name }) => name === format);
    return download && { path: download.path, formats: [] };
  }

  /** A link to a folder means its index, or else its README. */
  #addFile(file: string, member: Member): void {
    const [, name] = /^(index|README)\.[^.]+$/.exec(basename(file)) ?? [];
    // Translations by a .po share the file of their original.
    const members = this.#byFile.get(file) ?? [];
    if (member.source?.po) members.push(member);
    else members.unshift(member);
    this.#byFile.set(file, members);
    const key = archiveKey(file);
    if (key) this.#byArchiveKey.set(key, members);
    if (name === 'index' || (name && !this.#byFile.has(dirname(file))))
      this.#byFile.set(dirname(file), members);
  }

  #fileOf([url, fromFile]: Reference, from: Source): string {
    const { path } = splitReference(url);
    if (path.startsWith('/')) return join(from.root, path);
    return path ? resolve(dirname(from.file), dirname(fromFile), path) : from.file;
  }

  #localFile(file: string, fragment: string, from: Source): LinkTarget | undefined {
    if (!isPublishable(file, from.root, this.#setup)) return undefined;
    if (!this.#digests.has(file)) this.#digests.set(file, digestOfFile(file));
    const digest = this.#digests.get(file);
    if (!digest) return undefined;
    // As for images, the digest keeps apart files of one name from two folders.
    const to = posix.join(
      'files',
      digest.slice(0, 10),
      portablePath(basename(file).normalize('NFC')),
    );
    return {
      path: encodePath(to) + (fragment && `#${encodeURI(fragment)}`),
      formats: [],
      copy: { from: pathFrom(dirname(from.file), file), to },
    };
  }

  #document(summary: Summary, fragment: string): LinkTarget | undefined {
    const { addresses } = this.#setup;
    const identity = this.identity(summary);
    if (fragment && this.#finder?.summary !== summary)
      this.#finder = { summary, find: passageFinder(summary) };
    const passage = fragment ? this.#finder?.find(fragment) : undefined;
    if (!addresses.landing) return undefined;
    return {
      ...(fragment && !passage && { lacksAnchor: true }),
      path: passage
        ? addresses.passageUrls(identity)(passage)
        : addresses.url(identity, addresses.landing),
      formats: addresses.formats.map((format) => ({
        name: format.name,
        path: addresses.url(identity, format),
      })),
    };
  }
}
