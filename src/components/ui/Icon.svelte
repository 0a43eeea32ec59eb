<script lang="ts">
  const paths = {
    undo: 'M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
    redo: 'M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
    reset: 'M3.2 6.5a5 5 0 1 1 .3 3.7M2.8 3v3.7h3.7',
    close: 'M4 4l8 8M12 4l-8 8',
    tick: 'M3 8.5l3.2 3.2L13 4.5',
    question: 'M5.2 5.6c0-3.6 5.6-3.6 5.6 0C10.8 7.7 8 7.6 8 10M8 13v.1',
    arc: 'M8 3a5 5 0 1 1-5 5',
    alert: 'M8 3v6.5M8 13v.1',
    plus: 'M3.5 8h9M8 3.5v9',
    minus: 'M3.5 8h9',
    fit: 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3',
  };

  const { name }: { name: keyof typeof paths } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true"><path d={paths[name]} /></svg>

<style>
  svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
