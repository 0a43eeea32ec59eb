<!-- One move in words, after the name of its net. -->
<script lang="ts">
  import { netSubject } from '../../engine/explanation/phrase.ts';
  import type { Assignment } from '../../engine/net/claim.ts';
  import type { Move } from '../../engine/net/firing.ts';
  import Words from '../drawing/Words.svelte';
  import { moveStory } from './wording.ts';

  const { name, move, assignment }: { name: string; move: Move; assignment: Assignment } = $props();
</script>

<Words text={[...netSubject(name), ': ', ...moveStory(move, assignment)]} />
