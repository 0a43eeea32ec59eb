<!-- A wire, as a tube. With no length left, it is a circle. -->
<script lang="ts">
  import { angleOf, distance } from '../../engine/layout/geometry.ts';
  import { coordinates, round } from '../drawing/notation.ts';
  import { wireRadius, type Course } from './floorplan.ts';

  interface Props {
    course: Course;
    radius?: number;
    /** How clearly an arrowhead shows which way it runs, from 0 to 1. */
    arrowhead?: number;
    cut?: boolean;
  }

  const { course, radius = wireRadius, arrowhead = 1, cut = false }: Props = $props();
  const length = $derived(round(distance(course.start, course.end)));
  const degrees = $derived(round((angleOf(course.start, course.end) * 180) / Math.PI));
</script>

<g class={{ cut }} transform="translate({coordinates(course.start)}) rotate({degrees})">
  <rect x={-radius} y={-radius} width={length + 2 * radius} height={2 * radius} rx={radius} />
  {#if arrowhead > 0}<path d="M{length - 10} 0l-14-9v18z" opacity={arrowhead} />{/if}
</g>

<style>
  rect {
    fill: var(--paper-raised);
  }

  path {
    fill: currentColor;
  }

  .cut {
    color: var(--different);
    stroke: currentColor;
    stroke-dasharray: 2 6;
  }

  .cut > * {
    fill: none;
  }
</style>
