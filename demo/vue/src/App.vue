<script setup lang="ts">
import { ref } from 'vue';
import BareTag from './BareTag.vue';
import Parts from './Parts.vue';
import TwoWay from './TwoWay.vue';

const shown = ref(true);
</script>

<template>
  <h1>plot-figure in Vue</h1>
  <label><input v-model="shown" type="checkbox" /> Show the charts</label>
  <template v-if="shown">
    <section id="two-way">
      <h2>Both ways</h2>
      <TwoWay />
    </section>
    <section id="parts">
      <h2>One part at a time</h2>
      <Parts />
    </section>
    <section id="bare-tag">
      <h2>The bare tag</h2>
      <BareTag />
    </section>
  </template>
</template>
