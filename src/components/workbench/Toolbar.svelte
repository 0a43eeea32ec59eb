<script lang="ts">
  import type { Bench } from '../bench/bench.ts';
  import Icon from '../ui/Icon.svelte';
  import { tools, type Tool } from '../bench/tools.ts';

  interface Props {
    bench: Bench;
    tool: Tool | undefined;
    /** Keep the buttons out of sight until the reader points at the figure. */
    shy: boolean;
  }

  let { bench, tool = $bindable(), shy }: Props = $props();

  const touched = $derived($bench.canUndo || $bench.canRedo);
</script>

<div class="tools needs-script ui" class:shy={shy && !tool && $bench.pristine}>
  <span class="lure" aria-hidden="true">Edit, run or explain ···</span>
  <div class="toolbar" role="group" aria-label="Tools">
    {#each Object.entries(tools) as [id, { label, hint }] (id)}
      <button
        type="button"
        class="button quiet"
        title={hint}
        aria-expanded={tool === id}
        onclick={() => (tool = tool === id ? undefined : (id as Tool))}
      >
        {label}
      </button>
    {/each}
  </div>
  {#if touched}
    <!-- Not `disabled`, which would drop the focus just when the last step is undone. -->
    <div class="toolbar" role="group" aria-label="History">
      {#each [['undo', 'Undo', $bench.canUndo], ['redo', 'Redo', $bench.canRedo]] as const as [id, label, able] (id)}
        <button
          type="button"
          class="button quiet icon"
          title={label}
          aria-label={label}
          aria-disabled={!able}
          onclick={bench[id]}
        >
          <Icon name={id} />
        </button>
      {/each}
      <button
        type="button"
        class="button quiet reset"
        aria-label="Reset"
        aria-disabled={$bench.pristine}
        onclick={bench.reset}
      >
        <Icon name="reset" /><span>Reset</span>
      </button>
    </div>
  {/if}
</div>

<style>
  /* The tools keep to the middle whether or not the history stands beside them. */
  .tools {
    position: relative;
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    justify-items: center;
  }

  .toolbar {
    flex-wrap: nowrap;
    grid-column: 2;
    gap: 0;
    transition: opacity var(--transition);
  }

  .toolbar + .toolbar {
    grid-column: 3;
    justify-self: end;
  }

  .reset {
    padding-inline: 0.5em;
  }

  .lure {
    position: absolute;
    inset: 0;
    display: none;
    place-items: center;
    color: var(--ink-faint);
    pointer-events: none;
  }

  @container bench (width < 38rem) {
    .tools {
      display: flex;
      flex-wrap: wrap;
      justify-content: center;
    }

    .tools:has(.reset) {
      justify-content: space-between;

      .button {
        min-width: 1.875rem;
        padding-inline: 0.4em;
      }
    }

    .reset span {
      display: none;
    }
  }

  @media (hover: hover) {
    :global(.workbench:not(:hover, :focus-within)) .shy {
      .toolbar {
        opacity: 0;
      }

      .lure {
        display: grid;
      }
    }
  }
</style>
