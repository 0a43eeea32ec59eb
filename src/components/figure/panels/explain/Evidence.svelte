<!-- The checker's own account, folded away, with the certificate to take home. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Certificate } from '../../../../engine/kernel/certificate.ts';
  import { download } from '../../../ui/download.ts';
  import { withBase } from '../../../ui/url.ts';

  let {
    certificate,
    open = $bindable(false),
    children,
  }: { certificate: Certificate; open?: boolean; children: Snippet } = $props();

  const save = () => download('certificate.json', 'application/json', `${JSON.stringify(certificate)}\n`);
</script>

<details bind:open>
  <summary class="ui">What the checker checked</summary>
  <div class="evidence stack">
    {@render children()}
    <div class="toolbar">
      <button class="button" onclick={save}>Download the certificate</button>
      <span class="caption">
        <a href={withBase('/checker/#check-it-yourself')}>Check it yourself.</a>
        <a href={withBase('/checker/')}>Why trust it?</a>
      </span>
    </div>
  </div>
</details>

<style>
  .evidence {
    padding-top: var(--space-2);
  }
</style>
