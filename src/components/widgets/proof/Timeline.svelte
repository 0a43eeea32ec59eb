<!-- A slider over the stops: a dot for each move, and a ring for each of the paper's figures. -->
<script lang="ts">
  import { steps } from '../../../content/data/paper-proof.ts';
  import type { Stop } from './stops.ts';

  interface Props {
    stops: readonly Stop[];
    position: number;
    /** The stop that the slider cannot pass. */
    halt?: number;
    onscrub: (to: number) => void;
  }

  const { stops, position, halt = Infinity, onscrub }: Props = $props();

  function scrub({ currentTarget: slider }: { currentTarget: HTMLInputElement }) {
    slider.valueAsNumber = Math.min(slider.valueAsNumber, halt);
    onscrub(slider.valueAsNumber);
  }

  const last = $derived(stops.length - 1);
  const shown = $derived(steps.filter((step) => stops.some(({ move }) => move?.step === step)));
</script>

<div class="timeline ui" class:halted={position === halt}>
  <div class="names" aria-hidden="true">
    {#each shown as step (step.id)}
      <span class:current={stops[position].move?.step === step} style:flex-grow={step.moves.length + 1}>
        {steps.indexOf(step) + 1}<span class="title">. {shown.length > 1 ? step.label : step.title}</span>
      </span>
    {/each}
  </div>
  <div class="track">
    <div class="ticks" style:--share="{(100 * position) / last}%">
      {#each stops as { anchor, move }, index (anchor)}
        <span
          class={{ figure: !move, passed: index <= position, halt: index === halt, beyond: index > halt }}
          style:left="{(100 * index) / last}%"
        ></span>
      {/each}
    </div>
    <input
      type="range"
      min="0"
      max={last}
      value={position}
      aria-label="Place in the proof"
      aria-valuetext={stops[position].title}
      oninput={scrub}
    />
  </div>
</div>

<style>
  .timeline {
    --thumb: 1.125rem;
    container-type: inline-size;
  }

  .names {
    display: flex;
    margin-inline: calc(var(--thumb) / 2);
    color: var(--ink-faint);
    font-size: var(--text-xs);
    text-align: center;
    white-space: nowrap;
  }

  .names > span {
    flex-basis: 0;
    display: flex;
    justify-content: center;
    min-width: 0;
  }

  .current {
    color: var(--ink);
    font-weight: 600;
  }

  .track {
    position: relative;
  }

  .ticks {
    position: absolute;
    inset: calc(50% - 0.5px) calc(var(--thumb) / 2) auto;
    height: 1px;
    background: linear-gradient(to right, var(--accent) var(--share), var(--rule-strong) 0);
  }

  .ticks > span {
    position: absolute;
    top: 50%;
    width: 5px;
    height: 5px;
    border-radius: 50%;
    background: currentColor;
    color: var(--rule-strong);
    translate: -50% -50%;
  }

  .ticks > .figure {
    width: 11px;
    height: 11px;
    border: 1.5px solid;
    background: var(--paper);
  }

  .ticks > .passed {
    color: var(--accent);
  }

  .ticks > .halt {
    width: 3px;
    height: 17px;
    border-radius: 0;
    color: var(--different);
  }

  .ticks > .beyond {
    color: var(--rule);
  }

  .halted input {
    --accent: var(--different);
  }

  input {
    position: relative;
    display: block;
    width: 100%;
    height: var(--control-height);
    margin: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
    appearance: none;
  }

  input::-webkit-slider-thumb {
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--paper);
    border-radius: 50%;
    background: var(--accent);
    appearance: none;
  }

  input::-moz-range-thumb {
    box-sizing: border-box;
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--paper);
    border-radius: 50%;
    background: var(--accent);
  }

  @container (width < 30rem) {
    .title {
      display: none;
    }
  }
</style>
