import type { PlotEventMap } from '../element/events.js';

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** A listener for each of the element's events, as Vue and React name them: `onPlotClick` for `plot-click`. */
export type HandlerProps = {
  [Type in keyof PlotEventMap as `on${PascalCase<Type>}`]?: (event: PlotEventMap[Type]) => void;
};

/** The same as Svelte names them, and React 19 on the bare tag: `onplot-click`. */
export type HandlerAttributes = {
  [Type in keyof PlotEventMap as `on${Type}`]?: (event: PlotEventMap[Type]) => void;
};
