<!-- What the reader has made anywhere on the site. -->
<script lang="ts">
  import { draftKind } from '../../figure/state/keep.svelte.ts';
  import Icon from '../../ui/Icon.svelte';
  import {
    addressOfWork,
    deleteWork,
    isRecentBlocked,
    recentWork,
    writeWork,
    type RecentWork,
  } from '../../ui/recent.ts';
  import { withBase } from '../../ui/url.ts';
  import { titlesOf } from './titles.ts';

  /** A claim opens here. Other work opens on the page where it was made. */
  const { onpick }: { onpick: (work: RecentWork) => void } = $props();

  let panel: HTMLElement;
  const list = $derived(recentWork());
  const titles = $derived(titlesOf(list));
  let deleted = $state.raw<RecentWork>();

  const when = (time: number) => new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  const where = ({ page }: RecentWork) => page.slice(withBase('/').length).replace(/\/?(#.*)?$/, '') || 'front page';

  function change(work: RecentWork, restore: boolean) {
    if (!restore) deleteWork(work.id);
    deleted = restore && writeWork(work) === 'stored' ? undefined : work;
    // The button that was pressed has gone.
    panel.focus();
  }
</script>

{#snippet entry(work: RecentWork)}
  <span class="title">{titles.get(work)}</span>
  <span class="caption">{work.kind} · {where(work)} · {when(work.time)}</span>
{/snippet}

<div class="panel ui" role="group" aria-label="Recent" tabindex="-1" bind:this={panel}>
  {#if list.length > 0}
    <ul>
      {#each list as work (work.id)}
        <li>
          {#if work.kind === draftKind}
            <button type="button" class="button quiet work" onclick={() => onpick(work)}>{@render entry(work)}</button>
          {:else}
            <a class="button quiet work" href={addressOfWork(work)}>{@render entry(work)}</a>
          {/if}
          <button
            type="button"
            class="button quiet icon"
            title="Delete"
            aria-label="Delete {titles.get(work)}"
            onclick={() => change(work, false)}
          >
            <Icon name="close" />
          </button>
        </li>
      {/each}
    </ul>
  {/if}
  <p class="toolbar caption" role="status">
    {#if deleted}
      {@const work = deleted}
      Deleted. <button type="button" class="button" onclick={() => change(work, true)}>Undo</button>
    {:else if isRecentBlocked()}
      This browser blocks storage, so nothing can be kept here.
    {:else}
      What you make here, in a figure or in the topology lab is kept in this browser. Safari may clear it after a week
      away, so save what matters.
    {/if}
  </p>
</div>

<style>
  .panel {
    padding: var(--space-2);
    outline: none;
  }

  ul {
    max-height: 45svh;
    padding: 0;
    overflow-y: auto;
  }

  li {
    display: flex;
    align-items: center;
  }

  .work {
    flex: 1;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 var(--space-4);
    min-width: 0;
    font-weight: 400;
    text-align: start;
  }

  .title {
    flex: 1 1 18rem;
    overflow: hidden;
    color: var(--ink);
    font-family: var(--font-mono);
    font-variant-ligatures: none;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  p {
    margin: var(--space-1) 0.9em;
  }
</style>
