import type { Snippet } from 'svelte';
import type { Result } from '../../../engine/check.ts';
import type { Phrase } from '../../../engine/explanation/phrase.ts';
import type { Sides } from '../../../engine/net/claim.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import type { Tool } from './tools.ts';

export interface Variant {
  readonly label: string;
  readonly source: string;
  /** Without them, nodes keep the places that they have in the original. */
  readonly layouts?: Sides<Layout>;
}

export interface FigureProps {
  /** The original, to which Reset returns. */
  source: string;
  /** Nodes without a position get one in the browser. `prepare` completes them at build time. */
  layouts?: Sides<Layout>;
  /** The verdict on the first `source`, from `prepare`. Every later source is checked in the browser. */
  verdict?: Result['verdict'];
  /** Why the nets of the first `source` differ, from `prepareReason`. */
  reason?: Phrase;
  /** The sources besides the original of which the text around the figure is true. By default, the variants. */
  described?: readonly string[];
  /** What to call sides that are not just a definition. */
  names?: readonly string[];
  /** Show the source from the start: beside the nets if there is room, else below. */
  open?: boolean;
  /** The tool that the text asks for. The others are behind one button. */
  offer?: Tool | readonly Tool[] | 'all';
  /** One-click changes, and what to call the original among them. */
  variants?: readonly (Omit<Variant, 'label'> & { readonly label: string | Phrase })[];
  originalLabel?: string;
  /** Tells apart, in storage, figures of one page that have the same source. */
  id?: string;
  /** Shown under the verdict. */
  children?: Snippet;
}
