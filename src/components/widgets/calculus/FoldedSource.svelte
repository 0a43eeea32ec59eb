<script lang="ts">
  import type { Diagnostic } from '../../../engine/language/diagnostic.ts';
  import SourceEditor from '../../source/SourceEditor.svelte';

  interface Props {
    title: string;
    open?: boolean;
    source: string;
    diagnostics: readonly Diagnostic[];
    onedit: (source: string) => void;
  }

  const { title, open, source, diagnostics, onedit }: Props = $props();
</script>

<details class="needs-script" {open}>
  <summary class="ui">{title}</summary>
  <SourceEditor {source} {diagnostics} {onedit} lit={undefined} onhover={() => {}} />
</details>

<style>
  details {
    --source-height: 0;
  }

  summary {
    width: fit-content;
    padding-block: var(--space-1);
    color: var(--accent);
    font-weight: 500;
    cursor: pointer;
  }
</style>
