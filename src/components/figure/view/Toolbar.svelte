<script lang="ts">
  import { tick } from 'svelte';
  import type { FigureState } from '../state/figure.svelte.ts';
  import type { FigureProps } from '../state/props.ts';
  import Icon from '../../ui/Icon.svelte';
  import { tools, type Tool } from '../state/tools.ts';

  interface Props {
    figure: FigureState;
    tool: Tool | undefined;
    offer: FigureProps['offer'];
    provable: boolean;
  }

  let { figure, tool = $bindable(), offer, provable }: Props = $props();

  let unfolded = $state(false);
  /** A run, a game and a proof have their own Undo and Reset. */
  const touched = $derived((figure.canUndo || figure.canRedo) && tool !== 'run' && tool !== 'game' && tool !== 'prove');
  const isOffered = (id: Tool) => [offer].flat().includes(id);
  const all = $derived(unfolded || offer === 'all' || (tool !== undefined && !isOffered(tool)));
  const shown = $derived(
    (Object.keys(tools) as Tool[]).filter((id) => (all && (provable || id !== 'prove')) || isOffered(id)),
  );

  /** The button goes, so the focus moves on to the tools. */
  async function unfold({ currentTarget: { parentElement } }: { currentTarget: HTMLElement }) {
    unfolded = true;
    await tick();
    parentElement?.querySelector('button')?.focus();
  }
</script>

<div class="tools needs-script ui">
  <div class="toolbar" role="group" aria-label="Tools">
    {#each shown as id (id)}
      <button
        type="button"
        class={['button', { quiet: all }]}
        title={tools[id].hint}
        aria-expanded={tool === id}
        onclick={() => ([unfolded, tool] = [all, tool === id ? undefined : id])}
      >
        {tools[id].label}
      </button>
    {/each}
    {#if !all}
      <button type="button" class="button quiet" title="Edit, run, explain, play or share" onclick={unfold}>
        Tools
      </button>
    {/if}
  </div>
  {#if touched}
    <!-- Not `disabled`, which would drop the focus just when the last step is undone. -->
    <div class="toolbar" role="group" aria-label="History">
      {#each [['undo', 'Undo', figure.canUndo], ['redo', 'Redo', figure.canRedo], ['reset', 'Reset', !figure.pristine]] as const as [id, label, able] (id)}
        <button
          type="button"
          class="button quiet icon {id}"
          title={label}
          aria-label={label}
          aria-disabled={!able}
          onclick={figure[id]}
        >
          <Icon name={id} />{#if id === 'reset'}<span>Reset</span>{/if}
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  /* The tools keep to the middle whether or not the history stands beside them. */
  .tools {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    justify-items: center;
  }

  .toolbar {
    flex-wrap: nowrap;
    grid-column: 2;
    gap: 0;
  }

  .toolbar + .toolbar {
    grid-column: 3;
    justify-self: end;
  }

  .reset {
    padding-inline: 0.5em;
  }

  @container figure (width < 38rem) {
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
</style>
