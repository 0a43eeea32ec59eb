import type { Snippet } from 'svelte';
import type { Result } from '../../../engine/check.ts';
import type { Phrase } from '../../../engine/explanation/phrase.ts';
import type { Claim, Sides } from '../../../engine/net/claim.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import type { NetViewProps } from '../../drawing/props.ts';
import type { Status } from '../../workers/checking/status.ts';
import type { Tool } from './tools.ts';

export interface Variant {
  readonly label: string;
  readonly source: string;
  /** Without them, nodes keep the places that they have in the original. */
  readonly layouts?: Sides<Layout>;
}

/** What a workbench holds at the moment. */
export interface Report {
  readonly source: string;
  /** Undefined while the source has an error or is yet to be read. */
  readonly claim: Claim | undefined;
  /** As the badge shows it. Always about `source`. */
  readonly verdict: Status;
  /** Undefined while checking, and for a verdict from the build until a panel asks for more. */
  readonly result: Result | undefined;
  /** The source differs from the `source` prop. */
  readonly edited: boolean;
}

export interface WorkbenchProps {
  /** The original, to which Reset returns. A parent may change it, and the workbench then starts again from it. */
  source: string;
  /** Nodes without a position get one in the browser. `prepare` completes them at build time. */
  layouts?: Sides<Layout>;
  /** The verdict on the first `source`, from `prepare`. Every later source is checked in the browser. */
  verdict?: Result['verdict'];
  /** What to call sides that are not just a definition. */
  names?: readonly string[];
  /** Colours for the original, while no tool is open. */
  tones?: Sides<NetViewProps['tones']>;
  /** Show the source from the start: beside the nets if there is room, else below. */
  open?: boolean;
  /** The tool that the text asks for. The others are behind one button. */
  offer?: Tool | 'all';
  /** One-click changes, and what to call the original among them. */
  variants?: readonly (Omit<Variant, 'label'> & { readonly label: string | Phrase })[];
  originalLabel?: string;
  /** Tells apart, in storage, figures of one page that have the same source. */
  id?: string;
  /** Shown under the verdict. */
  children?: Snippet;
  /** Called on waking, and whenever a field of the report changes. */
  onchange?: (report: Report) => void;
}
