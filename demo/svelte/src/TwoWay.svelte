<script lang="ts">
  import { PlotFigure } from 'plot-figure/svelte';
  import { readings } from './readings';

  let figure = $state({ data: [{ y: readings() }], layout: { xaxis: { range: [0, 27] } } });
</script>

<PlotFigure bind:figure />
<button onclick={() => (figure.data[0].y = readings())}>New data</button>
<button onclick={() => (figure.data[0].y[3] = 30)}>Heat wave</button>
<button onclick={() => (figure.layout.xaxis.range = [0, 6])}>First week</button>
<output>{figure.layout.xaxis.range.join(' to ')}</output>
