<!-- Editing on the drawing. Whatever a gesture does, a control here does too. -->
<script lang="ts">
  import { onDestroy, tick, type Snippet } from 'svelte';
  import { isDrawable, squaresOf } from '../../../../engine/layout/nodes.ts';
  import type { Side, Sides } from '../../../../engine/net/claim.ts';
  import { EditError, type Edit } from '../../../../engine/net/edit.ts';
  import type { Layout, Point } from '../../../../engine/net/layout.ts';
  import { distributorKey, type Distributor } from '../../../../engine/net/net.ts';
  import type { FigureState } from '../../state/figure.svelte.ts';
  import { onSides } from '../../state/snapshot.ts';
  import { describeDistributor } from '../../../drawing/describe.ts';
  import type { NodeId, Overlay } from '../../../drawing/props.ts';
  import type { Scene } from '../../../drawing/scene.ts';
  import Message from '../../../editor/Message.svelte';
  import Icon from '../../../ui/Icon.svelte';
  import { applyEdit, applyRename, subjectAfter, suggestedName } from './apply.ts';
  import ChannelTools from './ChannelTools.svelte';
  import DistributorTools from './DistributorTools.svelte';
  import EditLayer from './EditLayer.svelte';
  import { elementOf, moved, nodePosition, type Selection } from './selection.ts';

  interface Props {
    figure: FigureState;
    names: Sides<string>;
    onoverlay: (overlay: Overlay | undefined, controls?: Snippet<[Side]>) => void;
  }

  const { figure, names, onoverlay }: Props = $props();

  let root: HTMLElement;
  const figureElement = () => root.closest('.claim-figure')!;
  let selection = $state.raw<Selection>();
  let refusal = $state.raw<{ message: string; about: Selection | undefined; source: string }>();
  /** While a node is being dragged. The figure hears of it only when it is dropped. */
  let dragged = $state.raw<{ side: Side; layout: Layout }>();

  const { drawn, shown, reading, draft } = $derived(figure);
  const usable = $derived(shown || !reading);
  const net = $derived(selection && usable ? drawn.nets[selection.side] : undefined);
  const channel = $derived(net?.channels.find(({ name }) => name === selection?.id));
  const distributor = $derived(net && squaresOf(net).find((square) => distributorKey(square) === selection?.id));
  const refused = $derived(refusal?.source === draft.source && refusal.about === selection);

  $effect(() => {
    const overlay = (side: Side) => ({
      onchannel: (name: string) => select(side, name),
      ondistributor: (square: Distributor) => select(side, distributorKey(square)),
      children: side === 'left' ? leftLayer : rightLayer,
      ...(dragged?.side === side && { layout: dragged.layout }),
    });
    if (usable) onoverlay(onSides(overlay), addButton);
    else onoverlay(undefined);
  });

  onDestroy(() => onoverlay(undefined));

  const reveal = () => root?.scrollIntoView({ block: 'nearest' });

  async function focusControls() {
    await tick();
    const first = root.querySelector<HTMLElement>('input, button');
    first?.focus({ preventScroll: true });
    if (selection?.isNew && first instanceof HTMLInputElement) first.select();
    reveal();
  }

  function select(side: Side, id: NodeId) {
    // The second click of a double click lands on the channel that the first one made.
    if (selection?.side !== side || selection.id !== id) selection = { side, id };
    if (selection.isNew || document.activeElement?.matches('.node:focus-visible')) void focusControls();
    else void tick().then(reveal);
  }

  /** False if the change is refused. */
  async function attempt(change: () => Promise<void>): Promise<boolean> {
    if (!figure.shown) return false;
    try {
      await change();
      return true;
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      refusal = { message: error.message, about: selection, source: draft.source };
      void tick().then(reveal);
      return false;
    }
  }

  async function make(side: Side, edit: Edit) {
    refusal = undefined;
    if (edit.kind === 'rename channel' && edit.to === edit.name) return;
    const hadFocus = figureElement().contains(document.activeElement);
    // A channel that is getting its first name has nothing to do with the other net's.
    const isRename = edit.kind === 'rename channel' && !selection?.isNew;
    if (!(await attempt(() => (isRename ? applyRename(figure, side, edit) : applyEdit(figure, side, edit))))) return;
    const id = subjectAfter(edit);
    // A rename ends when the field is left, which may be for another node.
    if (id !== selection?.id && (edit.kind !== 'rename channel' || selection?.id === edit.name))
      selection = id === undefined ? undefined : { side, id };
    await tick();
    if (hadFocus && document.activeElement === document.body) await focusControls();
  }

  async function add(side: Side, at?: Point, joining?: (name: string) => Edit) {
    const name = suggestedName(drawn, side);
    const edits: Edit[] = [{ kind: 'add channel', name, at }, ...(joining ? [joining(name)] : [])];
    if (!(await attempt(() => applyEdit(figure, side, ...edits)))) return;
    selection = { side, id: name, isNew: true };
    void focusControls();
  }

  function move(side: Side, id: NodeId, to: Point | undefined, gesture?: string) {
    dragged = undefined;
    const layout = drawn.layouts[side];
    if (to && shown && nodePosition(layout, id)) figure.lay(side, moved(layout, id, to), gesture);
  }

  function nudge(side: Side, id: NodeId, by: Point) {
    const at = nodePosition(drawn.layouts[side], id);
    move(side, id, at && { x: at.x + by.x, y: at.y + by.y }, side + id);
  }

  function returnToNode(event: KeyboardEvent) {
    if (event.key === 'Escape' && selection) elementOf(figureElement(), selection)?.focus();
  }
</script>

{#snippet layer(side: Side, scene: Scene)}
  <EditLayer
    {scene}
    selected={selection?.side === side ? selection.id : undefined}
    onedit={(edit) => make(side, edit)}
    onadd={(at, joining) => add(side, at, joining)}
    ondrag={(id, to) => (dragged = { side, layout: moved(drawn.layouts[side], id, to) })}
    ondrop={(id, to) => move(side, id, to)}
    onnudge={(id, by) => nudge(side, id, by)}
    ondeselect={() => (selection = undefined)}
  />
{/snippet}
{#snippet leftLayer(scene: Scene)}{@render layer('left', scene)}{/snippet}
{#snippet rightLayer(scene: Scene)}{@render layer('right', scene)}{/snippet}

{#snippet addButton(side: Side)}
  {#if isDrawable(drawn.nets[side])}
    <button type="button" class="button quiet add" aria-label="Add channel to {names[side]}" onclick={() => add(side)}>
      <Icon name="plus" />Channel
    </button>
  {/if}
{/snippet}

<div class="edit" role="presentation" bind:this={root} onkeydown={returnToNode}>
  {#if !usable}
    <p class="caption">Mend the source, or undo, to edit the drawing again.</p>
  {:else if selection && net && (channel || distributor)}
    {@const { side } = selection}
    {@const subject = distributor ? describeDistributor(distributor) : `channel ${selection.id}`}
    <div class="toolbar" role="group" aria-label="The {subject} in {names[side]}">
      {#if channel}<ChannelTools {net} {channel} onedit={(edit) => make(side, edit)} />
      {:else if distributor}<DistributorTools {net} {distributor} onedit={(edit) => make(side, edit)} />{/if}
    </div>
  {:else}
    <div class="toolbar hint">
      <p class="caption">Press a shape to change or connect it.</p>
      <button type="button" class="button quiet" title="Lay both nets out afresh" onclick={figure.tidy}>Tidy</button>
    </div>
  {/if}
  {#if refusal && refused}<p class="notice error" role="alert"><Message text={refusal.message} /></p>{/if}
</div>

<style>
  .edit {
    display: grid;
    gap: var(--space-1);
    scroll-margin-block: var(--space-2);
  }

  .caption {
    text-align: center;
  }

  .toolbar {
    justify-content: center;
    gap: var(--space-1) var(--space-3);
  }

  .hint {
    flex-wrap: nowrap;
  }

  .add {
    flex: none;
    gap: 0.2em;
    padding-inline: 0.4em;
  }
</style>
