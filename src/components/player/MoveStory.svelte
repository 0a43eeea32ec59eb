<!-- One move in words, after the name of its net. -->
<script lang="ts">
  import { netSubject } from '../../engine/explanation/phrase.ts';
  import type { Assignment } from '../../engine/net/claim.ts';
  import type { Marking, Move } from '../../engine/net/firing.ts';
  import Words from '../drawing/Words.svelte';
  import { moveStory } from './wording.ts';

  interface Props {
    name: string;
    move: Move;
    assignment: Assignment;
    /** The marking that the move led to. */
    after: Marking;
  }

  const { name, move, assignment, after }: Props = $props();
</script>

<Words text={[...netSubject(name), ': ', ...moveStory(move, assignment, after)]} />
