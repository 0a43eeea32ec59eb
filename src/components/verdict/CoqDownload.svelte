<!-- Hands the reader a certificate as a theorem, with the proofs that it needs. It stands in a toolbar. -->
<script lang="ts">
  import { download } from '../ui/download.ts';
  import { withBase } from '../ui/url.ts';
  import { inBackground } from '../workers/background/background.ts';

  /** As a value or as its text. Without one, the button is disabled. */
  const { certificate }: { certificate: unknown } = $props();

  let asked = $state.raw<{ certificate: unknown; command: Promise<string> }>();

  async function save(given: unknown) {
    const response = await fetch(withBase('/coq/proofs.zip')).catch(() => undefined);
    if (!response?.ok) throw new Error('The proofs could not be loaded. Check your connection, and try again.');
    const { zip, command } = await inBackground('withTheorem', new Uint8Array(await response.arrayBuffer()), given);
    download('verdict.zip', 'application/zip', zip);
    return command;
  }
</script>

<button
  type="button"
  class="button"
  disabled={!certificate}
  onclick={() => (asked = { certificate, command: save(certificate) })}
>
  Coq theorem (.zip)
</button>
{#if asked && asked.certificate === certificate}
  <div class="outcome" role="status">
    {#await asked.command}
      <p class="notice">Writing the theorem…</p>
    {:then command}
      <p class="notice">
        Unpack the zip. With <a href={withBase('/coq/#your-own-verdict')}>Coq 8.16</a>, this checks the theorem in its
        folder: <code>{command}</code>
      </p>
    {:catch error}
      <p class="notice warning">{error.message}</p>
    {/await}
  </div>
{/if}

<style>
  .outcome {
    flex-basis: 100%;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  code {
    display: block;
    user-select: all;
  }
</style>
