import type { Sides } from '../net/claim.ts';
import type { ChannelPosition, LabelSide, Layout, Point } from '../net/layout.ts';

/** What a figure holds. The source may have errors. */
export interface Draft {
  readonly source: string;
  /** For the claim that is shown. */
  readonly layouts: Sides<Layout>;
  /** `claim` is the index of the claim that is shown. The semantics is part of the source. */
  readonly options: { readonly claim: number };
  /** The reader's proof of that claim, as it was stored. `replayProof` finds out how much of it fits. */
  readonly rewrites?: readonly unknown[];
}

/** All of a draft but its source. */
export type View = Omit<Draft, 'source'>;

export const labelSides: readonly LabelSide[] = [
  'right',
  'above right',
  'above',
  'above left',
  'left',
  'below left',
  'below',
  'below right',
];

export const isCoordinate = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) <= 1e6;

/** Of links and `.net` files. The first had no rewrites, and is still written for a view without any. */
export const newestViewVersion = 2;

export const versionOf = ({ rewrites }: View): number => (rewrites?.length ? newestViewVersion : 1);

/** The JSON form of a view in links and `.net` files. Each node is `[name or key, x, y, label side?]`. */
export function storeView({ layouts, options, rewrites }: View): object {
  const nodes = (positions: ReadonlyMap<string, ChannelPosition>) =>
    [...positions].map(([key, { x, y, label }]) => (label ? [key, x, y, label] : [key, x, y]));
  const store = ({ channels, distributors }: Layout) => ({
    channels: nodes(channels),
    distributors: nodes(distributors),
  });
  return { claim: options.claim, left: store(layouts.left), right: store(layouts.right), rewrites };
}

export const fieldsOf = (json: unknown): Partial<Record<string, unknown>> =>
  typeof json === 'object' && json !== null ? json : {};

function loadPositions(json: unknown): Map<string, Point> | undefined {
  if (!Array.isArray(json)) return undefined;
  const positions = new Map<string, ChannelPosition>();
  for (const node of json) {
    const [key, x, y, side]: unknown[] = Array.isArray(node) ? node : [];
    if (typeof key !== 'string' || !isCoordinate(x) || !isCoordinate(y)) return undefined;
    const label = labelSides.find((known) => known === side);
    positions.set(key, label ? { x, y, label } : { x, y });
  }
  return positions;
}

function loadLayout(json: unknown): Layout | undefined {
  const channels = loadPositions(fieldsOf(json).channels);
  const distributors = loadPositions(fieldsOf(json).distributors);
  return channels && distributors && { channels, distributors };
}

/** The view that `storeView` stored, or nothing if the JSON is not one. Fields that it does not know are ignored. */
export function loadView(json: unknown): View | undefined {
  const { claim, rewrites, ...stored } = fieldsOf(json);
  const left = loadLayout(stored.left);
  const right = loadLayout(stored.right);
  if (!left || !right || typeof claim !== 'number' || !Number.isSafeInteger(claim) || claim < 0) return undefined;
  if (rewrites !== undefined && !Array.isArray(rewrites)) return undefined;
  return { layouts: { left, right }, options: { claim }, ...(rewrites && { rewrites }) };
}

/** Nothing, if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
