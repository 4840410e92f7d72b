<script setup lang="ts">
import type { Layout, Trace } from 'plot-figure';
import { PlotFigure } from 'plot-figure/vue';
import { ref } from 'vue';
import { readings } from './readings';

const data = ref<Trace[]>([{ y: readings(), showlegend: true }]);
const layout = ref<Layout>({});
const clicked = ref<number | string>();
</script>

<template>
  <PlotFigure v-model:data="data" v-model:layout="layout" @plot-click="clicked = $event.detail.points[0].x" />
  <button @click="data = [{ ...data[0], y: readings() }]">New data</button>
  <button @click="layout = { xaxis: { range: [0, 6] } }">First week</button>
  <output>{{ layout.xaxis?.range?.join(' to ') }}</output>
  <p>Visible: {{ data[0].visible ?? true }}. Clicked day: {{ clicked }}</p>
</template>
