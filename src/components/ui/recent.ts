// What the reader has made, kept past the end of a visit. Each piece of work has a key of its own, which only the page
// that began it writes to, so no tab can overwrite another's. Only the reader, or the browser, deletes one.
import { on } from 'svelte/events';
import { createSubscriber } from 'svelte/reactivity';
import * as v from 'valibot';
import { load, store, type Format } from './format.ts';
import { readStored, storedKeys, writeStored } from './storage.ts';

const prefix = 'commnet:recent:';

const schema = v.object({
  /** A noun for the list, such as `graph`. It also says who can read `content`. */
  kind: v.string(),
  title: v.string(),
  /** Where it was made: a path on this site, perhaps with an anchor. */
  page: v.pipe(v.string(), v.regex(/^\/(?![/\\])\S*$/)),
  /** Of the last change, in milliseconds since 1970. */
  time: v.pipe(v.number(), v.minValue(0), v.maxValue(8e15)),
  content: v.string(),
});
const format: Format<v.InferOutput<typeof schema>> = { version: 2, write: (work) => work, schema };

export type RecentWork = v.InferOutput<typeof schema> & { readonly id: string };

/** Nothing, if it is deleted, damaged or newer. */
export function readWork(id: string): RecentWork | undefined {
  const work = load(format, readStored('browser', prefix + id));
  return work && { id, ...work };
}

let announce: (() => void) | undefined;
const watch = createSubscriber((update) => {
  announce = update;
  return on(window, 'storage', update);
});

function write(id: string, text?: string) {
  const outcome = writeStored('browser', prefix + id, text);
  announce?.();
  return outcome;
}

export const writeWork = ({ id, ...work }: RecentWork) => write(id, store(format, work));

export const deleteWork = (id: string): void => void write(id);

/** The newest first. A component that reads it follows every change, from any tab. */
export function recentWork(): RecentWork[] {
  watch();
  return storedKeys('browser', prefix)
    .flatMap((key) => readWork(key.slice(prefix.length)) ?? [])
    .sort((a, b) => b.time - a.time);
}

export const isRecentBlocked = (): boolean => writeStored('browser', prefix, undefined) === 'blocked';

/** The address at which a `Keeper` of the work's kind recalls it. */
export const addressOfWork = ({ id, page }: RecentWork): string =>
  page.replace(/#|$/, `?recent=${encodeURIComponent(id)}$&`);
