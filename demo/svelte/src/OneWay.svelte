<script lang="ts">
  import type { Figure, PlotFigureElement } from 'plot-figure';
  import { PlotFigure } from 'plot-figure/svelte';
  import { readings } from './readings';

  let figure: Figure = $state.raw({ data: [{ y: readings() }] });
  let element: PlotFigureElement | undefined = $state();
</script>

<PlotFigure {figure} bind:element />
<button onclick={() => (figure = { data: [{ y: readings() }] })}>New data</button>
<button onclick={() => element?.relayout({ 'xaxis.range': [0, 6] })}>First week</button>
