import type { Certificate } from './certificate.ts';
import { demand, Rejection } from './rejection.ts';

/** Says what is wrong with a JSON value, starting with the path to the fault. */
type Shape = (value: unknown) => string | undefined;

const text: Shape = (value) => (typeof value === 'string' ? undefined : ' must be a string');

const index: Shape = (value) =>
  Number.isSafeInteger(value) && (value as number) >= 0 ? undefined : ' must be a whole number, 0 or more';

function oneOf(...allowed: unknown[]): Shape {
  const fault = ` must be ${allowed.map((one) => JSON.stringify(one)).join(' or ')}`;
  return (value) => (allowed.includes(value) ? undefined : fault);
}

function optional(shape: Shape): Shape {
  return (value) => (value === undefined ? undefined : shape(value));
}

function list(item: Shape, length?: number): Shape {
  return (value) => {
    if (!Array.isArray(value)) return ' must be a list';
    if (length !== undefined && value.length !== length) return ` must have ${length} entries`;
    for (let i = 0; i < value.length; i++) {
      const fault = item(value[i]);
      if (fault) return `[${i}]${fault}`;
    }
  };
}

function record(fields: Record<string, Shape>): Shape {
  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return ' must be an object';
    for (const name in fields) {
      const fault = fields[name]((value as Record<string, unknown>)[name]);
      if (fault) return `.${name}${fault}`;
    }
  };
}

function tagged(tag: string, kinds: Record<string, Record<string, Shape>>): Shape {
  const hasTag = record({ [tag]: oneOf(...Object.keys(kinds)) });
  return (value) => hasTag(value) ?? record(kinds[(value as Record<string, string>)[tag]])(value);
}

const indices = list(index);
const answer = record({ attack: index, spare: optional(oneOf(true)), run: indices, sum: indices });
const pair = record({ markings: list(indices, 2), spares: optional(list(indices, 2)), answers: list(list(answer), 2) });

const step = tagged('step', {
  drop: { places: indices },
  derive: { from: indices, run: indices },
  merge: { walk: indices },
  base: { pairs: list(pair) },
});

const formula = tagged('op', {
  true: {},
  not: { of: index },
  and: { of: indices },
  can: { action: text, after: index },
  unbounded: { channel: text },
});

const assignment = list(text);
const different = { assignment, side: oneOf('left', 'right'), formula: list(formula) };
const cases = list(record({ assignment, steps: list(step) }));
const matching = record({ left: list(text), right: list(text) });

const evidenceByVersion = {
  1: tagged('verdict', { equivalent: { cases }, different }),
  2: tagged('verdict', {
    equivalent: { cases: list(record({ assignment, classes: indices })) },
    different: { ...different, many: index },
  }),
  3: tagged('argument', {
    renaming: { verdict: oneOf('equivalent'), memories: matching, locals: matching },
    exposure: { verdict: oneOf('equivalent'), memories: matching, redundant: matching, cases },
    formula: { verdict: oneOf('different'), ...different, many: index },
  }),
};

const header = record({ version: oneOf(1, 2, 3), claim: text });

/** Checks the form of a certificate, given as a JSON value or as its text. */
export function readCertificate(json: unknown): Certificate {
  let value = json;
  try {
    if (typeof json === 'string') value = JSON.parse(json);
  } catch (error) {
    throw new Rejection(`the certificate is not JSON (${(error as Error).message})`);
  }
  const fault = header(value) ?? evidenceByVersion[(value as Certificate).version](value);
  demand(!fault, `certificate${fault}`);
  return value as Certificate;
}
