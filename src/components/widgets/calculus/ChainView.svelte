<!-- A chain of laws, one link at a time. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ChainLink } from '../../../engine/calculus/chain.ts';
  import { structuralLaws } from '../../../engine/calculus/laws.ts';
  import { restricted } from '../../../engine/calculus/process.ts';
  import type { Phrase } from '../../../engine/explanation/phrase.ts';
  import Words from '../../drawing/Words.svelte';
  import { Stepping } from '../../ui/stepping.svelte.ts';
  import Transport from '../../ui/Transport.svelte';
  import { withBase } from '../../ui/url.ts';
  import { inBackground } from '../../workers/background/background.ts';
  import Glyphs from './Glyphs.svelte';
  import LawInstance from './LawInstance.svelte';

  const { source, laws, first }: { source: string; laws: readonly ChainLink['law'][]; first: ChainLink } = $props();

  const names: Record<ChainLink['law'], string> = {
    'parallel-left-identity': 'left identity',
    'parallel-right-identity': 'right identity',
    'parallel-associativity': 'associativity',
    'parallel-commutativity': 'commutativity',
    'scope-extension': 'scope extension',
    'restriction-commutativity': 'commutativity of restriction',
    'scope-redundancy': 'scope redundancy',
    'distributor-idempotency': 'idempotency',
    renaming: 'renaming',
  };

  const [a, b, P, Q] = ['a', 'b', 'P', 'Q'].map((name) => ({ channel: name }));
  const conditions: Partial<Record<ChainLink['law'], Phrase>> = {
    'scope-extension': ['if ', a, ' is not free in ', P],
    'scope-redundancy': ['if ', a, ' is not free in ', P],
    'distributor-idempotency': ['if ', P, ' is a distributor'],
    renaming: ['if ', Q, ' is ', P, ' with a new ', b, ' for ', a],
  };

  const renaming = {
    left: restricted('a', { kind: 'placeholder', name: 'P' }),
    right: restricted('b', { kind: 'placeholder', name: 'Q' }),
  };

  // A long chain plays fast: it is to be watched, not read.
  const stepping = untrack(() => new Stepping(laws.length - 1, laws.length > 30 ? 200 : 1800));
  let shown = $state.raw(untrack(() => ({ position: 0, link: first })));
  const { law, backwards, at, before, after } = $derived(shown.link);
  const { left, right } = $derived(law === 'renaming' ? renaming : structuralLaws[law]);
  const [from, to] = $derived(backwards ? [right, left] : [left, right]);

  $effect(() => {
    const { position } = stepping;
    if (position === untrack(() => shown.position)) return;
    inBackground('outline', source, position).then(
      (outline) => {
        if (position === stepping.position && outline?.outcome === 'joined') shown = { position, link: outline.link! };
      },
      () => stepping.seek(shown.position),
    );
  });

  function seekNext(wanted: ChainLink['law']) {
    const later = laws.indexOf(wanted, stepping.position + 1);
    stepping.seek(later < 0 ? laws.indexOf(wanted) : later);
  }
</script>

{#if laws.length > 1}
  <Transport of={stepping} primary="next">
    <input
      type="range"
      aria-label="Rewrite"
      aria-valuetext="{stepping.position + 1}, {names[laws[stepping.position]]}"
      max={stepping.last}
      bind:value={() => stepping.position, (position) => stepping.seek(position)}
    />
  </Transport>
{/if}
<div class="link" data-law={law}>
  <p class="law">
    <span class="ui" aria-live={stepping.playing ? 'off' : 'polite'} aria-atomic="true">
      Rewrite {shown.position + 1}:
      <a href={withBase(law === 'renaming' ? '/formal-proof/#renaming' : `/lemmas/${law}/`)}>{names[law]}</a>
    </span>
    <span>
      <LawInstance process={from} side={from} /><Glyphs glyphs={[' ∼ ']} /><LawInstance process={to} side={to} />
      <span class="caption"><Words text={conditions[law] ?? []} /></span>
    </span>
  </p>
  <p class="term before"><LawInstance process={before} side={from} {at} /></p>
  <Glyphs glyphs={['∼']} />
  <p class="term"><LawInstance process={after} side={to} {at} /></p>
</div>
{#if new Set(laws).size > 1}
  <div class="tally toolbar" role="group" aria-label="Go to the next use of a law">
    {#each new Set(laws) as used (used)}
      <button type="button" class="button quiet" aria-current={used === law} onclick={() => seekNext(used)}>
        {laws.filter((other) => other === used).length} × {names[used]}
      </button>
    {/each}
  </div>
{/if}

<style>
  input {
    flex: 1 1 5rem;
    min-width: 0;
    height: var(--control-height);
    accent-color: var(--accent);
  }

  .link {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: var(--space-2);
    font-size: 1.0625rem;
    line-height: 1.7;
  }

  .law {
    display: flex;
    grid-column: 1 / -1;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 var(--space-4);
    padding-bottom: var(--space-2);
    border-bottom: 1px solid var(--rule);
  }

  a {
    color: var(--accent);
    font-weight: 600;
  }

  .before {
    grid-column: 2;
  }

  .tally {
    gap: 0 var(--space-1);
  }

  .tally .button {
    padding-inline: 0.5em;
  }
</style>
