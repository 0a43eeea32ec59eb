import { load, store, type Format } from './format.ts';
import { readWork, recentWork, writeWork } from './recent.ts';
import { readStored, writeStored } from './storage.ts';

export interface Keeping<T> {
  /** In the tab's storage. */
  readonly key: string;
  /** A noun for the Recent list. */
  readonly kind: string;
  /** Where on its page the widget stands. */
  readonly anchor?: string;
  readonly format: Format<T>;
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
  /** Why the reader's last change could not be kept. */
  warning: string | undefined = $state();
  readonly #keeping: Keeping<T>;
  /** The entry that further changes go to. */
  #id: string | undefined;

  constructor(keeping: Keeping<T>) {
    this.#keeping = keeping;
  }

  /** The work that the reader picked from Recent, or else what this tab held before a reload. */
  recall(): T | undefined {
    const { key, format } = this.#keeping;
    const stored = readStored('tab', key) ?? '';
    const held = load(format, (stored.startsWith('@') && readWork(stored.slice(1))?.content) || stored);
    // The mark is missing if Recent had no room for the work, or the site had no Recent yet.
    if (held !== undefined && !readStored('tab', `${key}:version`)) this.keep(held);
    const asked = this.#asked();
    if (asked !== undefined) this.hold(asked);
    this.branch();
    return asked ?? held;
  }

  /** After a change that the reader made. */
  keep(value: T): void {
    const content = store(this.#keeping.format, value);
    const title = this.#keeping.title(value)?.slice(0, longestTitle);
    if (title === undefined) return this.hold(value);
    const { id, outcome } = this.#file(title, content);
    this.#writeTab(outcome === 'stored' && content.length > longestCopied ? `@${id}` : content, outcome);
  }

  /** After a change to something that the reader did not make, such as an example; or to nothing, for the original. */
  hold(value: T | undefined): void {
    const content = value === undefined ? undefined : store(this.#keeping.format, value);
    if (!content || content !== readStored('tab', this.#keeping.key)) this.#writeTab(content, 'stored');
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
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing watches it
    const address = new URL(location.href);
    const work = readWork(address.searchParams.get('recent') ?? '');
    if (work?.kind !== this.#keeping.kind) return undefined;
    // Or a reload would go back to it.
    address.searchParams.delete('recent');
    history.replaceState(history.state, '', address);
    return load(this.#keeping.format, work.content);
  }

  #writeTab(content: string | undefined, inRecent: ReturnType<typeof writeWork>): void {
    const { key } = this.#keeping;
    // An older state must not outlive a newer one that finds no room.
    if (writeStored('tab', key, content) === 'full') writeStored('tab', key, undefined);
    writeStored('tab', `${key}:version`, content && inRecent === 'stored' ? '2' : undefined);
    this.warning = inRecent === 'stored' ? undefined : storageWarnings[inRecent];
  }
}
