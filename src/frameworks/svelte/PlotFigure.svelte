<!-- Its types are in types.ts. -->
<script>
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import '../../entries/index.js';
  import { assignInputs, editedParts } from '../inputs.js';
  import { unwrapInputs } from '../unwrap.js';
  import { copyOf, withOriginals } from './copies.js';

  // Each bindable prop is read under one name and written under another. Where the app binds one way only, what is
  // written stays in here; read back, it would become the app's own value, and new data would take the zoom away.
  let {
    figure,
    data,
    layout,
    figure: boundFigure = $bindable(),
    data: boundData = $bindable(),
    layout: boundLayout = $bindable(),
    element = $bindable(),
    frames,
    config,
    src,
    compare,
    revision,
    children,
    ...attributes
  } = $props();

  // Before the app's own listener, which then finds its state up to date.
  $effect(() => on(element, 'plot-change', onChange, { capture: true }));

  $effect(() => {
    const inputs = unwrapInputs({ figure, data, layout, frames, config, src, compare, revision }, copyOf);
    untrack(() => assignInputs(element, inputs));
  });

  function onChange({ detail }) {
    const edited = withOriginals(detail.figure);
    const parts = editedParts(detail);
    boundFigure = edited;
    if (parts.includes('data')) boundData = edited.data ?? [];
    if (parts.includes('layout')) boundLayout = edited.layout ?? {};
  }
</script>

<plot-figure bind:this={element} {...attributes}>{@render children?.()}</plot-figure>
