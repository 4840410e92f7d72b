import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import type { PlotFigureElement } from '../../element/plot-figure.js';
import { assignInputs, INPUTS } from '../inputs.js';
import { listen, ownLayout } from './listen.js';
import { type PlotFigureProps, tagProps } from './props.js';

/** No effect runs on a server, where React 18 warns of a layout effect. */
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** React 19 takes a prop away by setting its property to undefined, which leaves the text "undefined" in `id` or `lang`. */
function useRemoval(ref: { current: Element | null }, names: string[]): void {
  const last = useRef(names);
  useEffectBeforePaint(() => {
    for (const name of last.current) if (!names.includes(name) && name !== 'style') ref.current?.removeAttribute(name);
    last.current = names;
  });
}

/** Its `ref` is the `<plot-figure>`. */
export const PlotFigure = forwardRef<PlotFigureElement, PlotFigureProps>(function PlotFigure(props, forwarded) {
  const ref = useRef<PlotFigureElement>(null);
  const latest = useRef(props);
  useEffectBeforePaint(() => void (latest.current = props));
  // Listening starts before the first paint, and ends with a passive effect: React also cleans layout effects up while a
  // sibling suspends, when the chart is only hidden.
  const stopListening = useRef<(() => void) | undefined>(undefined);
  useEffectBeforePaint(() => void (stopListening.current ??= listen(ref.current!, () => latest.current)), []);
  useEffect(
    () => () => {
      stopListening.current?.();
      stopListening.current = undefined;
    },
    [],
  );
  useEffectBeforePaint(
    () => assignInputs(ref.current!, { ...props, layout: ownLayout(props.layout) }),
    INPUTS.map((name) => props[name]),
  );
  // A view that is given once must not be set again when a suspended tree shows.
  const lastView = useRef<PlotFigureProps['viewState']>(undefined);
  useEffectBeforePaint(() => {
    if (props.viewState && props.viewState !== lastView.current) ref.current!.viewState = props.viewState;
    lastView.current = props.viewState;
  }, [props.viewState]);
  const attributes = tagProps(props);
  useRemoval(ref, Object.keys(attributes));
  useImperativeHandle(forwarded, () => ref.current!, []);
  return createElement('plot-figure', { ...attributes, ref });
});
