// `plot-figure/vue`: the element as a component, with `v-model:figure`, `v-model:layout` and `v-model:data`.
import {
  computed,
  type ComputedRef,
  defineComponent,
  type DefineSetupFnComponent,
  h,
  type HTMLAttributes,
  isReactive,
  shallowRef,
  toRaw,
  watchPostEffect,
} from 'vue';
import '../entries/index.js';
import type { PlotEventMap } from '../element/events.js';
import type { PlotFigureElement } from '../element/plot-figure.js';
import type { Layout, Trace } from '../core/figure/attribute-types.js';
import type { Figure } from '../core/figure/types.js';
import { assignInputs, editedParts, INPUTS, type PlotInputs, type TagSettings } from './inputs.js';
import type { HandlerProps } from './handlers.js';
import { unwrapInputs } from './unwrap.js';

export type PlotFigureProps = PlotInputs & TagSettings & HandlerProps & HTMLAttributes;

type Updates = {
  'update:figure': (figure: Figure) => void;
  'update:data': (data: readonly Trace[]) => void;
  'update:layout': (layout: Layout) => void;
};

/** Each row of a matrix that is followed costs a proxy, so a long list of short rows is followed only as a list. */
const MAX_FOLLOWED_ROWS = 10_000;
const editCounts = new WeakMap<object, ComputedRef<number>>();

/** Grows with each edit in place. Asking a reactive array for an iterator depends on all of it, and reads none. */
function editCountOf(array: unknown[]): number {
  const count =
    editCounts.get(array) ??
    computed((previous = -1) => {
      const rows = array.values();
      if (array.length <= MAX_FOLLOWED_ROWS && Array.isArray(toRaw(array)[0])) {
        for (const row of rows) if (Array.isArray(row)) row.values();
      }
      return previous + 1;
    });
  editCounts.set(array, count);
  return count.value;
}

/** Gives a function that passes inputs on to the element, and tells it when a data array was edited in place. */
function createAssigner(): (chart: PlotFigureElement, inputs: PlotInputs) => void {
  const drawnCounts = new WeakMap<object, number>();
  let [givenRevision, revision]: [unknown, number] = [undefined, 0];
  return (chart, inputs) => {
    let isRevised = !Object.is(givenRevision, inputs.revision);
    const plain = unwrapInputs(inputs, (array) => {
      if (Array.isArray(array) && isReactive(array)) {
        const count = editCountOf(array);
        isRevised ||= count !== (drawnCounts.get(array) ?? count);
        drawnCounts.set(array, count);
      }
      return toRaw(array);
    });
    givenRevision = inputs.revision;
    assignInputs(chart, { ...plain, revision: isRevised ? ++revision : revision });
  };
}

type Instance = InstanceType<DefineSetupFnComponent<PlotFigureProps, Updates>>;
/** A template ref to it has the `<plot-figure>` as `element`. */
type Component = new (props: Instance['$props']) => Instance & { readonly element: PlotFigureElement };

/** Attributes and the element's events fall through to `<plot-figure>`. */
export const PlotFigure = defineComponent<PlotFigureProps, Updates>(
  (props, { emit, expose, slots }) => {
    const chart = shallowRef<PlotFigureElement>();
    expose({ element: chart });
    const assign = createAssigner();
    watchPostEffect(() => chart.value && assign(chart.value, { ...props }));

    function onPlotChange({ detail }: PlotEventMap['plot-change']): void {
      const { figure } = detail;
      const parts = editedParts(detail);
      emit('update:figure', figure);
      if (parts.includes('data')) emit('update:data', figure.data ?? []);
      if (parts.includes('layout')) emit('update:layout', figure.layout ?? {});
    }

    return () => h('plot-figure', { ref: chart, onPlotChange }, slots.default?.());
  },
  { name: 'PlotFigure', props: [...INPUTS], emits: ['update:figure', 'update:data', 'update:layout'] },
) as unknown as Component;

export default PlotFigure;
