<!-- A workbench whose source follows two switches. LossSwitches.astro gives it its props. -->
<script lang="ts">
  import { sides, type Side } from '../../../engine/net/claim.ts';
  import Name from '../../drawing/Name.svelte';
  import type { Report, WorkbenchProps } from '../../bench/props.ts';
  import Workbench from '../../workbench/Workbench.svelte';

  interface Props {
    figure: WorkbenchProps;
    /** The source for each choice of lossy sides. */
    settings: readonly { lossy: readonly Side[]; source: string }[];
  }

  const { figure, settings }: Props = $props();

  const names = { left: 'M', right: 'D' };

  let lossy = $state.raw<readonly Side[]>([]);
  let workbench: Workbench;

  function turn(turned: Side, on: boolean) {
    lossy = sides.filter((side) => (side === turned ? on : lossy.includes(side)));
    workbench.vary(settings.find((setting) => setting.lossy.join() === lossy.join())!);
  }

  /** Undo and Reset move the switches too. */
  function onchange({ source }: Report) {
    lossy = settings.find((setting) => setting.source === source)?.lossy ?? lossy;
  }
</script>

<Workbench bind:this={workbench} {...figure} id="loss-switches" names={[names.left, names.right]} {onchange}>
  <div class="toolbar needs-script">
    {#each sides as side (side)}
      <label class="choice">
        <input type="checkbox" role="switch" bind:checked={() => lossy.includes(side), (on) => turn(side, on)} />
        <span>Lossy inboxes in <Name name={names[side]} /></span>
      </label>
    {/each}
  </div>
</Workbench>

<style>
  .toolbar {
    justify-content: center;
    column-gap: var(--space-6);
  }
</style>
