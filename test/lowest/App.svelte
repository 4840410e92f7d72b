<script>
  import { PlotFigure } from 'plot-figure/svelte';

  let { first } = $props();
  let figure = $state(first);

  export const read = () => figure;
  export const setLast = (y) => (figure.data[0].y[2] = y);
</script>

<PlotFigure bind:figure />
