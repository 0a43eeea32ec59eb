// What the reader has made, kept past the end of a visit. Each piece of work has a key of its own, which only the page
// that began it writes to, so no tab can overwrite another's. Only the reader deletes one.
import { readStored, storedKeys, writeStored } from './storage.ts';

const version = 2;
const prefix = 'commnet:recent:';

export interface RecentWork {
  readonly id: string;
  /** A noun for the list, such as `graph`. It also says who can read `content`. */
  readonly kind: string;
  readonly title: string;
  /** Where it was made: a path on this site, perhaps with an anchor. */
  readonly page: string;
  /** Of the last change, in milliseconds since 1970. */
  readonly time: number;
  readonly content: string;
}

/** Nothing, if it is deleted, damaged or of another version. */
export function readWork(id: string): RecentWork | undefined {
  try {
    const { version: written, kind, title, page, time, content } = JSON.parse(readStored('browser', prefix + id) ?? '');
    const isWhole = [kind, title, page, content].every((field) => typeof field === 'string') && Math.abs(time) < 8e15;
    const staysHere = /^\/(?![/\\])[^\s]*$/.test(page);
    return written === version && isWhole && staysHere ? { id, kind, title, page, time, content } : undefined;
  } catch {
    return undefined;
  }
}

export const writeWork = ({ id, ...work }: RecentWork) =>
  writeStored('browser', prefix + id, JSON.stringify({ version, ...work }));

export const deleteWork = (id: string): void => void writeStored('browser', prefix + id, undefined);

/** The newest first. */
export const recentWork = (): RecentWork[] =>
  storedKeys('browser', prefix)
    .flatMap((key) => readWork(key.slice(prefix.length)) ?? [])
    .sort((a, b) => b.time - a.time);

export const isRecentBlocked = (): boolean => writeStored('browser', prefix, undefined) === 'blocked';

/** The address at which a `Keeper` of the work's kind recalls it. */
export const addressOfWork = ({ id, page }: RecentWork): string =>
  page.replace(/#|$/, `?recent=${encodeURIComponent(id)}$&`);
