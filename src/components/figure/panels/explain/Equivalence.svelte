<!-- Why two nets are equivalent, and in a fold what the certificate has found. Both colour the drawings. -->
<script lang="ts">
  import {
    channelsText,
    consolidated,
    groupText,
    isNamesake,
    pairTexts,
  } from '../../../../engine/explanation/equivalence.ts';
  import { findExperiment } from '../../../../engine/explanation/experiment.ts';
  import { experimentText } from '../../../../engine/explanation/experiment-text.ts';
  import { exposureText, likenessOf } from '../../../../engine/explanation/likeness.ts';
  import { findingsOf } from '../../../../engine/findings.ts';
  import type { Certificate } from '../../../../engine/kernel/certificate.ts';
  import { playableNets, predicatesOf, type Assignment, type Side } from '../../../../engine/net/claim.ts';
  import ToneSwatch from '../../../drawing/ToneSwatch.svelte';
  import PacketKind from '../../../player/PacketKind.svelte';
  import type { PanelProps } from '../../state/panel.ts';
  import { onSides } from '../../state/snapshot.ts';
  import Words from '../../../drawing/Words.svelte';
  import Evidence from './Evidence.svelte';

  const { claim, certificate, names, onoverlay }: Omit<PanelProps, 'result'> & { certificate: Certificate } = $props();

  const toneCount = 8;
  const mostPairs = 4;

  const predicates = $derived(predicatesOf(claim));
  let assignment: Assignment = $derived(predicates);
  const cases = $derived(findingsOf(claim, certificate).map(consolidated));
  const found = $derived(cases.find((one) => one.assignment.toSorted().join() === assignment.join())!);

  const reason = $derived(likenessOf(claim, found, names));
  const withoutLoss = $derived(
    claim.lossy.length > 0 ? findExperiment({ ...claim, lossy: [] }, assignment, true) : undefined,
  );
  let open = $state(false);

  // Namesakes are no surprise, so they get colours only if nothing else needs them. The reason's group comes first.
  const surprises = $derived(
    found.groups
      .filter((group) => !isNamesake(group))
      .sort((a, b) => Number(b === reason.group) - Number(a === reason.group)),
  );
  const toned = $derived((surprises.length > 0 ? surprises : found.groups).slice(0, toneCount));
  const rest = $derived(found.groups.filter((group) => !toned.includes(group)));
  const namesakes = $derived(rest.filter(isNamesake).map(({ left }) => left[0]));
  const pairs = $derived.by(() => {
    const nets = playableNets(claim);
    const channels = onSides((side) => new Set(nets[side].channels.map(({ name }) => name)));
    return pairTexts(found, channels, names);
  });

  const overlayOn = (side: Side) => ({
    shaped: true,
    tones: new Map(
      (open ? toned : toned.slice(0, reason.group ? 1 : 0)).flatMap((group, tone) =>
        group[side].map((name) => [name, tone] as const),
      ),
    ),
    dim: new Set(open ? found.unseen[side] : []),
  });

  $effect(() => onoverlay(onSides(overlayOn)));
</script>

<PacketKind {predicates} {assignment} onchange={(kind) => (assignment = kind)} />
<p class="lead"><Words text={reason.text} /></p>
{#if certificate.version === 3 && certificate.argument === 'exposure'}
  <p class="aside">{exposureText(claim, certificate)}</p>
{/if}
{#if withoutLoss}
  <p class="aside">Without “up to loss” they would differ. <Words text={experimentText(withoutLoss, names)} /></p>
{/if}
<Evidence {certificate} bind:open>
  <p>
    The certificate answers every move of either net, for any number of packets{predicates.length > 0
      ? ' of every kind'
      : ''}.
  </p>
  {#if toned.length > 0}
    <section>
      <p>A packet has the same effect in any {toned.length > 1 ? 'channel of one group' : 'of these channels'}:</p>
      <ul class="groups">
        {#each toned as group, tone (group)}
          <li><ToneSwatch {tone} /> <span><Words text={groupText(group, names)} /></span></li>
        {/each}
      </ul>
      {#if rest.length > namesakes.length}<p>
          Further groups, without a colour: {rest.length - namesakes.length}.
        </p>{/if}
      {#if namesakes.length > 0}
        <p>
          {namesakes.length > 1 ? 'Each of' : 'The channel'}
          <Words text={channelsText(namesakes)} /> acts like its namesake in the other net.
        </p>
      {/if}
    </section>
  {/if}
  {#if pairs.length > 0}
    <section>
      <p>Whatever other packets there are:</p>
      <ul>
        {#each pairs.slice(0, mostPairs) as pair (pair)}<li><Words text={pair} /></li>{/each}
        {#if pairs.length > mostPairs}<li>and {pairs.length - mostPairs} more of this kind</li>{/if}
      </ul>
    </section>
  {/if}
  {#if found.unseen.left.length + found.unseen.right.length > 0}
    <p>
      A packet in a faded channel never leads to anything that an observer could see: <Words
        text={groupText(found.unseen, names)}
      />.
    </p>
  {/if}
</Evidence>

<style>
  .aside {
    max-width: var(--measure);
    color: var(--ink-soft);
  }

  section,
  ul {
    display: grid;
    gap: var(--space-1);
  }

  ul {
    padding-inline-start: 1.4em;
  }

  .groups {
    padding: 0;
  }

  .groups li {
    display: flex;
    align-items: start;
    gap: var(--space-2);
  }
</style>
