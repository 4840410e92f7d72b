<script setup lang="ts">
import 'plot-figure';
import type { Figure } from 'plot-figure';
import { shallowRef } from 'vue';
import { readings } from './readings';

const figure = shallowRef<Figure>({ data: [{ y: readings() }] });
</script>

<template>
  <plot-figure v-model="figure" />
  <button @click="figure = { ...figure, data: [{ y: readings() }] }">New data</button>
  <button @click="figure = { ...figure, layout: { xaxis: { range: [0, 6] } } }">First week</button>
  <output>{{ figure.layout?.xaxis?.range?.join(' to ') }}</output>
</template>
