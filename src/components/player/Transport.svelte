<script lang="ts">
  import { onDestroy } from 'svelte';
  import PacketKind from './PacketKind.svelte';
  import type { Runner } from './runner.svelte.ts';

  const { runner, predicates }: { runner: Runner; predicates: readonly string[] } = $props();

  onDestroy(() => runner.pause());
</script>

<div class="toolbar">
  <button class="button play" onclick={() => (runner.playing ? runner.pause() : runner.play())}>
    {runner.playing ? 'Pause' : 'Let it play'}
  </button>
  <button class="button quiet" aria-disabled={!runner.started} onclick={() => runner.back()}>Step back</button>
  <button class="button quiet" aria-disabled={!runner.started} onclick={() => runner.reset()}>Start over</button>
  <PacketKind {predicates} assignment={runner.assignment} onchange={(kind) => runner.reset(kind)} />
</div>

<style>
  .toolbar {
    justify-content: var(--justify, start);
  }

  .play {
    min-width: 6.5em;
  }
</style>
