<!-- The figure that the address holds, or why there is none. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { decodeLink } from '../../../engine/formats/link.ts';
  import { withBase } from '../../ui/url.ts';
  import EmbeddedFigure from './EmbeddedFigure.svelte';

  let fragment = $state<string>();
  const follow = () => void (fragment = location.hash);
  onMount(follow);

  // A sandboxed frame has no origin, so it may start no worker of the site's. A worker of its own may import one.
  if (globalThis.origin === 'null')
    globalThis.Worker = class extends Worker {
      constructor(script: string | URL, options?: object) {
        super(`data:text/javascript,${encodeURIComponent(`import ${JSON.stringify(script)}`)}`, options);
      }
    };
  const link = $derived(fragment ? decodeLink(fragment) : { error: 'This address holds no figure.' });
</script>

<svelte:window onhashchange={follow} />

<div class="embed not-content">
  {#if fragment === undefined}
    <noscript>This figure needs JavaScript.</noscript>
  {:else if 'error' in link}
    <p class="notice error" role="alert">
      {link.error} Share, in the <a href={withBase('/playground/')} target="_blank">playground</a>, gives the code for a
      figure.
    </p>
  {:else}
    {#key link}<EmbeddedFigure draft={link.draft} puzzle={new URLSearchParams(location.search).has('puzzle')} />{/key}
  {/if}
</div>

<style>
  .embed {
    position: fixed;
    inset: var(--space-1);
    display: grid;
    margin: 0;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }

  p {
    place-self: center;
  }
</style>
