<script lang="ts">
  import type { Diagnostic } from '../../engine/language/diagnostic.ts';
  import { countedInDigits } from '../drawing/describe.ts';
  import Message from './Message.svelte';

  const { diagnostics, onpick }: { diagnostics: readonly Diagnostic[]; onpick?: (at: Diagnostic) => void } = $props();

  const most = 3;
</script>

<div class="problems" role={onpick ? 'log' : 'group'} aria-label="Problems in the source">
  {#each diagnostics.slice(0, most) as diagnostic, i (i)}
    {@const { severity, line, column, message, mend } = diagnostic}
    {@const place = `${severity === 'error' ? 'Error' : 'Warning'} at line ${line}, column ${column}`}
    <p class="notice {severity}">
      {#if onpick}<button type="button" onclick={() => onpick(diagnostic)}>{place}</button>{:else}<b>{place}</b>{/if}: <Message
        text={message}
      />
      <Message text={mend ?? ''} />
    </p>
  {/each}
  {#if diagnostics.length > most}<p class="caption">
      And {countedInDigits(diagnostics.length - most, 'other problem')}.
    </p>{/if}
</div>

<style>
  p {
    margin: var(--space-2) 0 0;
  }

  button {
    padding: 0;
    border: none;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    text-decoration: underline dotted;
    cursor: pointer;
  }
</style>
