<!-- Editing on the drawing. Whatever a gesture does, a control here does too. -->
<script lang="ts">
  import { onDestroy, onMount, tick } from 'svelte';
  import { on } from 'svelte/events';
  import { sides, type Side, type Sides } from '../../../engine/net/claim.ts';
  import { EditError, type Edit } from '../../../engine/net/edit.ts';
  import type { Point } from '../../../engine/net/layout.ts';
  import { distributorKey, type Distributor } from '../../../engine/net/net.ts';
  import { describeDistributor } from '../../drawing/describe.ts';
  import { isDrawable, squaresOf } from '../../../engine/layout/nodes.ts';
  import type { NodeId } from '../../drawing/props.ts';
  import type { Scene } from '../../drawing/scene.ts';
  import type { Bench } from '../../bench/bench.ts';
  import type { Overlay } from '../../drawing/props.ts';
  import { onSides } from '../../bench/snapshot.ts';
  import { applyEdit, subjectAfter, unusedName } from './apply.ts';
  import ChannelTools from './ChannelTools.svelte';
  import DistributorTools from './DistributorTools.svelte';
  import EditLayer from './EditLayer.svelte';
  import Message from '../../source/Message.svelte';
  import { elementOf, moved, nodePosition, type Selection } from '../../drawing/pointer.ts';

  interface Props {
    bench: Bench;
    names: Sides<string>;
    selection: Selection | undefined;
    stage: (overlay: Overlay | undefined) => void;
  }

  let { bench, names, selection = $bindable(), stage }: Props = $props();

  let root: HTMLElement;
  const workbench = () => root.closest('.workbench')!;
  let refusal = $state<{ message: string; about: Selection | undefined; source: string }>();

  const { figure, current, status, draft } = $derived($bench);
  const usable = $derived(status !== 'invalid');
  const net = $derived(selection && usable ? figure.nets[selection.side] : undefined);
  const channel = $derived(net?.channels.find(({ name }) => name === selection?.id));
  const distributor = $derived(net && squaresOf(net).find((square) => distributorKey(square) === selection?.id));
  const refused = $derived(refusal?.source === draft.source && refusal.about?.id === selection?.id);

  $effect(() => {
    const overlay = (side: Side) => ({
      onchannel: (name: string) => select(side, name),
      ondistributor: (square: Distributor) => select(side, distributorKey(square)),
      children: side === 'left' ? leftLayer : rightLayer,
    });
    stage(usable ? onSides(overlay) : undefined);
  });

  onDestroy(() => stage(undefined));

  async function focusControls() {
    await tick();
    (root.querySelector<HTMLElement>('input, button') ?? root).focus({ preventScroll: true });
  }

  function select(side: Side, id: NodeId) {
    selection = { side, id };
    if (document.activeElement?.matches('.node:focus-visible')) void focusControls();
  }

  async function make(side: Side, edit: Edit) {
    if (!current) return;
    const hadFocus = workbench().contains(document.activeElement);
    try {
      applyEdit(bench, side, edit);
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      refusal = { message: error.message, about: selection, source: draft.source };
      return;
    }
    const id = subjectAfter(edit);
    // A rename ends when the field is left, which may be for another node.
    if (edit.kind !== 'rename channel' || selection?.id === edit.name)
      selection = id === undefined ? undefined : { side, id };
    await tick();
    if (hadFocus && document.activeElement === document.body) await focusControls();
  }

  const add = (side: Side, at?: Point) => make(side, { kind: 'add channel', name: unusedName(figure), at });

  function nudge(side: Side, id: NodeId, by: Point) {
    const at = nodePosition(figure.layouts[side], id);
    if (at && current) bench.lay(side, moved(figure.layouts[side], id, { x: at.x + by.x, y: at.y + by.y }), side + id);
  }

  function returnToNode(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !selection) return;
    elementOf(workbench(), selection)?.focus();
  }

  /** The controls float over the nets, and must not hide the node that they are about. */
  function uncover(node: Element | null) {
    const room = 64;
    const controls = root.closest('.dock')!.getBoundingClientRect();
    const shape = node?.getBoundingClientRect();
    const isFloating = controls.bottom > innerHeight - 1;
    if (shape && isFloating && shape.bottom + room > controls.top) scrollBy(0, shape.bottom + room - controls.top);
  }

  $effect(() => uncover(selection ? elementOf(workbench(), selection) : null));

  onMount(() =>
    on(workbench(), 'focusin', ({ target }) => {
      if ((target as Element).matches('.node:focus-visible')) uncover(target as Element);
    }),
  );
</script>

{#snippet layer(side: Side, scene: Scene)}
  <EditLayer
    {scene}
    selected={selection?.side === side ? selection.id : undefined}
    onedit={(edit) => make(side, edit)}
    onadd={(at) => add(side, at)}
    onnudge={(id, by) => nudge(side, id, by)}
    ondeselect={() => (selection = undefined)}
  />
{/snippet}
{#snippet leftLayer(scene: Scene)}{@render layer('left', scene)}{/snippet}
{#snippet rightLayer(scene: Scene)}{@render layer('right', scene)}{/snippet}

<div class="edit" role="presentation" bind:this={root} onkeydown={returnToNode}>
  {#if !usable}
    <p>Mend the source, or undo, to edit the drawing again.</p>
  {:else}
    {#if selection && net && (channel || distributor)}
      {@const { side } = selection}
      {@const subject = distributor ? describeDistributor(distributor) : `channel ${selection.id}`}
      <div class="toolbar selected" role="group" aria-label="The {subject} in {names[side]}">
        {#if channel}<ChannelTools {net} {channel} onedit={(edit) => make(side, edit)} />
        {:else if distributor}<DistributorTools {net} {distributor} onedit={(edit) => make(side, edit)} />{/if}
      </div>
    {:else}
      <p class="caption">
        Select a place or a square to change it. Drag it to move it, or drag its arrow to a channel to connect them.
        <span class="keys">By keyboard: Shift+Tab to a node, arrows move it, Enter selects it, Esc returns to it.</span>
      </p>
    {/if}
    {#if refusal && refused}<p class="notice error" role="alert"><Message text={refusal.message} /></p>{/if}
    <div class="toolbar whole">
      {#each sides.filter((side) => isDrawable(figure.nets[side])) as side (side)}
        <button type="button" class="button quiet" onclick={() => add(side)}>Add channel to {names[side]}</button>
      {/each}
      <button type="button" class="button quiet" title="Lay both nets out afresh" onclick={bench.tidy}>Tidy</button>
    </div>
  {/if}
</div>

<style>
  .edit {
    display: grid;
    gap: var(--space-1);
  }

  p {
    margin: 0;
  }

  .selected {
    justify-content: space-between;
    column-gap: var(--space-3);
  }

  .whole {
    gap: 0;
    margin: 0 -0.85em calc(-1 * var(--space-1));
  }

  @media (pointer: coarse) {
    .keys {
      display: none;
    }
  }
</style>
