<!-- The sign between two nets, struck through or with a question mark as the verdict has it. -->
<script lang="ts">
  import type { Relation } from '../../../engine/net/claim.ts';
  import type { Status } from '../../verdict/status.ts';

  const { relation, status }: { relation: Relation; status: Status } = $props();
</script>

<span class="verdict-sign {status}" aria-hidden="true">{relation === 'weak' ? '≈' : '∼'}</span>

<style>
  span {
    position: relative;
    font: 1.5rem / 1 var(--font-math-upright);
  }

  span::after {
    position: absolute;
    inset: 0;
    text-align: center;
  }

  .different::after {
    content: '/';
  }

  :is(.unknown, .checking, .invalid)::after {
    content: '?';
    top: -0.55em;
    font-size: 0.6em;
  }
</style>
