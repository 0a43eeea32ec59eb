<!-- Takes a press on a drawing: asks beside the place which of its moves is meant, and then hands the focus on. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Move } from '../../engine/net/firing.ts';
  import Words from '../drawing/Words.svelte';
  import { nextButton } from './focus.ts';
  import { byGesture, moveLabel, sourceOf } from './wording.ts';

  interface Props {
    /** While moves are being shown, the drawings have no buttons. */
    busy?: boolean;
    /** The drawing has no button left to take the focus. */
    onstranded?: () => void;
  }

  const { busy = false, onstranded }: Props = $props();

  /** The last move that was made by keyboard, until the focus has been handed on. */
  let typed = $state.raw<{ node: SVGElement; move: Move }>();
  let question = $state.raw<{ moves: readonly Move[]; make: (move: Move) => void }>();
  let menu = $state<HTMLElement>();
  let pressed: Element | null = null;
  let opener: Element | null = null;
  let byKeyboard = false;

  $effect(() => {
    if (!typed || busy) return;
    const { node, move } = typed;
    typed = undefined;
    tick().then(() => {
      if (document.activeElement !== node && document.activeElement !== document.body) return;
      const next = nextButton(node, move);
      if (next) next.focus();
      else onstranded?.();
    });
  });

  /** Makes the only move at once, or lets the reader choose. */
  export async function offer(moves: readonly Move[], make: (move: Move) => void): Promise<void> {
    const node = (opener = pressed);
    function makeHere(move: Move): void {
      make(move);
      if (byKeyboard && node instanceof SVGElement) typed = { node, move };
    }
    if (moves.length < 2) return moves.forEach(makeHere);
    question = { moves: byGesture(moves).flatMap(([, group]) => group), make: makeHere };
    await tick();
    menu?.showPopover();
    place();
    menu?.querySelector('button')?.focus({ preventScroll: true });
  }

  function place(): void {
    if (!menu || !opener) return;
    const margin = 8;
    const [node, { width, height }] = [opener.getBoundingClientRect(), menu.getBoundingClientRect()];
    if (node.bottom < 0 || node.top > innerHeight) return close();
    const left = Math.min(node.left + node.width / 2 - width / 2, innerWidth - width - margin);
    const top = node.bottom + height + margin < innerHeight ? node.bottom + margin / 2 : node.top - height;
    menu.style.translate = `${Math.max(margin, left)}px ${Math.max(margin, top)}px`;
  }

  function close(): void {
    question = undefined;
    if (opener instanceof SVGElement) opener.focus({ preventScroll: true });
  }

  function choose(move: Move): void {
    const make = question?.make;
    close();
    make?.(move);
  }

  function steer(event: KeyboardEvent): void {
    const items = [...(menu?.querySelectorAll('button') ?? [])];
    const at = items.findIndex((item) => item === document.activeElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next % items.length)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function remember(event: MouseEvent | KeyboardEvent): void {
    pressed = event.target instanceof Element ? event.target.closest('[role=button]') : null;
    byKeyboard = event.detail === 0;
  }
</script>

<svelte:window onclickcapture={remember} onkeydowncapture={remember} onscroll={place} onresize={place} />

{#if question}
  <div
    bind:this={menu}
    class="menu"
    popover="auto"
    role="menu"
    tabindex="-1"
    aria-label="Moves at {sourceOf(question.moves[0])}"
    onkeydown={steer}
    ontoggle={({ currentTarget }) => {
      if (!currentTarget.matches(':popover-open')) question = undefined;
    }}
  >
    {#each question.moves as move (move)}
      <button class="button quiet" role="menuitem" tabindex="-1" onclick={() => choose(move)}>
        <span><Words text={moveLabel(move, question.moves)} /></span>
      </button>
    {/each}
  </div>
{/if}

<style>
  .menu {
    inset: 0 auto auto 0;
    max-width: calc(100vw - 16px);
    max-height: 60vh;
    padding: var(--space-1);
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper-raised);
    box-shadow: var(--shadow);
  }

  button {
    display: flex;
    justify-content: start;
    width: 100%;
    color: var(--ink);
    text-align: start;
    outline-offset: -2px;
  }

  button:hover {
    background: var(--accent-wash);
  }
</style>
