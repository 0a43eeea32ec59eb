<!-- A term in which the place that fits one side of a law stands out, with a tone for each of the law's letters. -->
<script lang="ts">
  import { subprocessesOf, type Process, type ProcessPath } from '../../../engine/calculus/process.ts';
  import Glyphs from './Glyphs.svelte';
  import { typeset, type Glyph } from './typeset.ts';

  const { process, side, at = '' }: { process: Process; side: Process; at?: ProcessPath } = $props();

  const runs = $derived.by(() => {
    const pattern = new Map(subprocessesOf(side).map(([path, part]) => [at + path, part]));
    const letters = [...pattern].flatMap(([path, part]) => (part.kind === 'placeholder' ? [{ path, ...part }] : []));
    const found: { role: string; glyphs: Glyph[] }[] = [];
    for (const { path, glyphs } of typeset(process, (path) => path.endsWith('l') || pattern.has(path))) {
      const role = letters.find((letter) => path.startsWith(letter.path))?.name ?? (pattern.has(path) ? 'law' : 'rest');
      if (found.at(-1)?.role !== role) found.push({ role, glyphs: [] });
      found.at(-1)!.glyphs.push(...glyphs);
    }
    return found;
  });
</script>

{#each runs as { role, glyphs }, i (i)}<span data-role={role}><Glyphs {glyphs} /></span>{/each}

<style>
  [data-role='rest'] {
    color: var(--ink-faint);
  }

  [data-role='P'],
  [data-role='Q'],
  [data-role='R'] {
    padding-inline: 0.12em;
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }

  [data-role='P'] {
    border-bottom: 2px solid var(--tone-0);
    background: var(--tone-0-wash);
  }

  [data-role='Q'] {
    border-bottom: 2px dashed var(--tone-1);
    background: var(--tone-1-wash);
  }

  [data-role='R'] {
    border-bottom: 2px dotted var(--tone-2);
    background: var(--tone-2-wash);
  }
</style>
