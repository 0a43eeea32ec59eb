<!-- Takes a certificate as text or as a file, and shows what the kernel says of it. -->
<script lang="ts">
  import Message from '../../editor/Message.svelte';
  import { withBase } from '../../ui/url.ts';
  import CoqDownload from '../../verdict/CoqDownload.svelte';
  import { inBackground } from '../../workers/background/background.ts';

  /** A longer text would hold the page up. It is still checked whole. */
  const longestShown = 200_000;

  let text = $state('');
  let file = $state.raw<File>();
  let picker: HTMLInputElement;

  const findings = $derived(file || text.trim() ? inBackground('verify', file ?? text) : []);

  async function choose(chosen: File | undefined) {
    if (!chosen) return;
    [file, text] = [chosen, ''];
    const { decodeText } = await import('../../../engine/language/decode.ts');
    const shown = chosen.size <= longestShown && decodeText(new Uint8Array(await chosen.arrayBuffer()));
    if (shown && file === chosen) text = shown;
  }

  async function chooseTheorem() {
    const response = await fetch(withBase('/lemmas/broadcast-via-multicast/certificate.json'));
    await choose(new File([await response.blob()], 'broadcast-via-multicast.json'));
  }

  function ondrop(event: DragEvent) {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void choose(event.dataTransfer.files[0]);
  }
</script>

<div class="check stack panel ui not-content needs-script">
  <div class="toolbar">
    <button type="button" class="button" onclick={() => picker.click()}>Choose a file</button>
    <button type="button" class="button" onclick={chooseTheorem}>Take the theorem’s</button>
    <span>{file?.name}</span>
    <input
      type="file"
      hidden
      bind:this={picker}
      onchange={() => {
        void choose(picker.files?.[0]);
        picker.value = '';
      }}
    />
  </div>
  <textarea
    class="field"
    rows="5"
    spellcheck="false"
    aria-label="Certificate"
    placeholder="Paste a certificate here, or drop its file."
    bind:value={text}
    oninput={() => (file = undefined)}
    {ondrop}></textarea>
  <div class="stack" role="status">
    {#await findings}
      <p class="notice">The kernel is checking…</p>
    {:then all}
      {#each all as finding (finding.line)}
        {@const place = all.length > 1 ? `The certificate on line ${finding.line}` : 'The certificate'}
        {#if 'rejected' in finding}
          <p class="notice error" data-certificate="rejected">
            <b>{place} is rejected:</b>
            <Message text={finding.rejected} />. That says nothing about whether its claim is true.
          </p>
        {:else}
          <div class="notice success" data-certificate="holds">
            <p><b>{place} holds.</b> It proves that the two nets of this claim are <b>{finding.verdict}</b>:</p>
            <pre>{finding.claim.slice(0, longestShown)}</pre>
            {#if finding.claim.length > longestShown}<p>The claim goes on: it is too long to show whole.</p>{/if}
            <div class="toolbar"><CoqDownload certificate={finding.text} /></div>
          </div>
        {/if}
      {/each}
    {:catch error}
      <p class="notice error" data-certificate="rejected"><b>Nothing was checked.</b> {error.message}</p>
    {/await}
  </div>
</div>

<style>
  .check {
    overflow-wrap: anywhere;
  }

  textarea,
  pre {
    font-family: var(--font-mono);
    font-variant-ligatures: none;
  }

  pre {
    margin-block: var(--space-2);
    white-space: pre-wrap;
  }
</style>
