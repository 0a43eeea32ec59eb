// How a value is written as JSON for the browser's storage, and read back with no trust in what is found there.
import * as v from 'valibot';

export interface Format<T> {
  /** The version that is written. Every earlier one is read too. */
  readonly version: number;
  readonly write: (value: T) => object;
  readonly schema: v.GenericSchema<unknown, T | undefined>;
}

export const toJson = <T>({ version, write }: Format<T>, value: T): object => ({ version, ...write(value) });

/** Nothing, if the JSON is damaged or newer. */
export function fromJson<T>({ version, schema }: Omit<Format<T>, 'write'>, json: unknown): T | undefined {
  const versioned = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(version)) });
  const { success, output } = v.safeParse(schema, json);
  return success && v.is(versioned, json) ? (output as T) : undefined;
}

export const store = <T>(format: Format<T>, value: T): string => JSON.stringify(toJson(format, value));

export function load<T>(format: Omit<Format<T>, 'write'>, stored = ''): T | undefined {
  try {
    return fromJson(format, JSON.parse(stored));
  } catch {
    return undefined;
  }
}
