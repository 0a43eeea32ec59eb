import { readWork, recentWork, writeWork } from './recent.ts';
import { readStored, writeStored } from './storage.ts';

export interface Keeping<T> {
  /** In the tab's storage. */
  readonly key: string;
  /** A noun for the Recent list. */
  readonly kind: string;
  /** Where on its page the widget stands. */
  readonly anchor?: string;
  readonly store: (value: T) => string;
  /** Nothing, if the text is damaged. */
  readonly load: (stored: string) => T | undefined;
  /** What to call it in the Recent list. Nothing, if it is too empty to list. */
  readonly title: (value: T) => string | undefined;
}

export const storageWarnings = {
  blocked: 'This browser blocks storage, so it will not keep your changes. Share a link or save a file to keep them.',
  full: 'This browser’s storage is full, so it will not keep your changes. Delete something from Recent in the playground, or save a file.',
};

const longestTitle = 120;
/** The tab holds longer work as `@` and its ID in Recent, which saves half the time to write it. */
const longestCopied = 100_000;

/** Keeps one widget's state in the tab, for a reload, and what the reader made of it in Recent, for good. */
export class Keeper<T> {
  readonly #keeping: Keeping<T>;
  /** The entry that further changes go to. */
  #id: string | undefined;

  constructor(keeping: Keeping<T>) {
    this.#keeping = keeping;
  }

  /** The work that the reader picked from Recent, or else what this tab held before a reload. */
  recall(): T | undefined {
    const { key, load } = this.#keeping;
    const stored = readStored('tab', key) ?? '';
    const held = load((stored.startsWith('@') && readWork(stored.slice(1))?.content) || stored);
    // Version 1 had no Recent, and left no such mark.
    if (held !== undefined && !readStored('tab', `${key}:version`)) this.keep(held);
    const asked = this.#asked();
    if (asked !== undefined) this.hold(asked);
    this.branch();
    return asked ?? held;
  }

  /** After a change that the reader made. Returns a warning to show if it could not be kept. */
  keep(value: T): string | undefined {
    const content = this.#keeping.store(value);
    const title = this.#keeping.title(value)?.slice(0, longestTitle);
    if (title === undefined) return void this.hold(value);
    const { id, outcome } = this.#file(title, content);
    this.#writeTab(outcome === 'stored' && content.length > longestCopied ? `@${id}` : content);
    return outcome === 'stored' ? undefined : storageWarnings[outcome];
  }

  /** After a change to something that the reader did not make, such as an example; or to nothing, for the original. */
  hold(value: T | undefined): void {
    this.#writeTab(value === undefined ? undefined : this.#keeping.store(value));
    this.branch();
  }

  /** Leaves the entry in Recent as it is. The next change begins another. */
  branch(): void {
    this.#id = undefined;
  }

  #file(title: string, content: string) {
    const { kind, anchor } = this.#keeping;
    const twin = this.#id ? undefined : recentWork().find((work) => work.kind === kind && work.content === content);
    if (twin) return { id: twin.id, outcome: 'stored' } as const;
    const time = Date.now();
    const id = (this.#id ??= `${time.toString(36)}-${Math.random().toString(36).slice(2)}`);
    const page = location.pathname + (anchor ? `#${anchor}` : '');
    return { id, outcome: writeWork({ id, kind, title, page, time, content }) };
  }

  #asked(): T | undefined {
    const address = new URL(location.href);
    const work = readWork(address.searchParams.get('recent') ?? '');
    if (work?.kind !== this.#keeping.kind) return undefined;
    // Or a reload would go back to it.
    address.searchParams.delete('recent');
    history.replaceState(history.state, '', address);
    return this.#keeping.load(work.content);
  }

  #writeTab(content: string | undefined): void {
    const { key } = this.#keeping;
    // An older state must not outlive a newer one that finds no room.
    if (writeStored('tab', key, content) === 'full') writeStored('tab', key, undefined);
    writeStored('tab', `${key}:version`, content && '2');
  }
}
