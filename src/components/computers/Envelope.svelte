<!-- A packet, about the origin. -->
<rect x="-19" y="-12.5" width="38" height="25" rx="3" />
<path d="M-15-8 0 3 15-8" />

<style>
  rect {
    fill: var(--packet);
    stroke: var(--paper);
    stroke-width: 2;
    paint-order: stroke;
  }

  path {
    stroke: var(--paper);
    stroke-width: 2;
  }
</style>
