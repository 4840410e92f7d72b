<script lang="ts">
  import type { Layout, Trace } from 'plot-figure';
  import { PlotFigure } from 'plot-figure/svelte';
  import { readings } from './readings';

  let data: Trace[] = $state([{ y: readings(), showlegend: true }]);
  let layout: Layout = $state({});
  let clicked: number | string | undefined = $state();
</script>

<PlotFigure bind:data bind:layout onplot-click={({ detail }) => (clicked = detail.points[0].x)} />
<button onclick={() => (data = [{ ...data[0], y: readings() }])}>New data</button>
<button onclick={() => (layout = { xaxis: { range: [0, 6] } })}>First week</button>
<output>{layout.xaxis?.range?.join(' to ')}</output>
<p>Visible: {data[0].visible ?? true}. Clicked day: {clicked}</p>
