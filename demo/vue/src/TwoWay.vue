<script setup lang="ts">
import { PlotFigure } from 'plot-figure/vue';
import { ref } from 'vue';
import { readings } from './readings';

const figure = ref({ data: [{ y: readings() }], layout: { xaxis: { range: [0, 27] } } });
</script>

<template>
  <PlotFigure v-model:figure="figure" />
  <button @click="figure.data[0].y = readings()">New data</button>
  <button @click="figure.data[0].y[3] = 30">Heat wave</button>
  <button @click="figure.layout.xaxis.range = [0, 6]">First week</button>
  <output>{{ figure.layout.xaxis.range.join(' to ') }}</output>
</template>
