<script lang="ts">
  import 'plot-figure';
  import type { Figure } from 'plot-figure';
  import { readings } from './readings';

  let figure: Figure = $state.raw({ data: [{ y: readings() }] });
</script>

<plot-figure {figure} onplot-change={({ detail }) => (figure = detail.figure)}></plot-figure>
<button onclick={() => (figure = { ...figure, data: [{ y: readings() }] })}>New data</button>
<button onclick={() => (figure = { ...figure, layout: { xaxis: { range: [0, 6] } } })}>First week</button>
<output>{figure.layout?.xaxis?.range?.join(' to ')}</output>
