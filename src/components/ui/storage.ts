/** `tab` survives a reload and ends with the tab; `browser` outlasts a visit. */
export type Lifetime = 'tab' | 'browser';

// Even naming a storage throws where it is blocked.
const storageFor = (lifetime: Lifetime): Storage => (lifetime === 'tab' ? sessionStorage : localStorage);

/** Undefined if nothing is stored, or storage is blocked. */
export function readStored(lifetime: Lifetime, key: string): string | undefined {
  try {
    return storageFor(lifetime).getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores the text, or removes the key if there is none. When storage is full, what the key held stays. */
export function writeStored(lifetime: Lifetime, key: string, text: string | undefined): 'stored' | 'blocked' | 'full' {
  try {
    if (text === undefined) storageFor(lifetime).removeItem(key);
    else storageFor(lifetime).setItem(key, text);
    return 'stored';
  } catch (error) {
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

/** The keys that start with `prefix`. None, if storage is blocked. */
export function storedKeys(lifetime: Lifetime, prefix: string): string[] {
  try {
    const storage = storageFor(lifetime);
    return Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? '').filter((k) => k.startsWith(prefix));
  } catch {
    return [];
  }
}

/** The IDs of this page's figures that the tab holds a change to. */
export function changedFigures(): string[] {
  const prefix = `commnet:${location.pathname}#`;
  return storedKeys('tab', prefix).map((key) => key.slice(prefix.length).split(':')[0]);
}
