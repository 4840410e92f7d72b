<script lang="ts">
  import BareTag from './BareTag.svelte';
  import OneWay from './OneWay.svelte';
  import Parts from './Parts.svelte';
  import TwoWay from './TwoWay.svelte';

  let shown = $state(true);
</script>

<h1>plot-figure in Svelte</h1>
<label><input type="checkbox" bind:checked={shown} /> Show the charts</label>
{#if shown}
  <section id="two-way"><h2>Both ways</h2><TwoWay /></section>
  <section id="parts"><h2>One part at a time</h2><Parts /></section>
  <section id="one-way"><h2>One way</h2><OneWay /></section>
  <section id="bare-tag"><h2>The bare tag</h2><BareTag /></section>
{/if}
