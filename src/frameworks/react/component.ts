import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import type { PlotFigureElement } from '../../element/plot-figure.js';
import { assignInputs, INPUTS } from '../inputs.js';
import { listen, ownLayout } from './listen.js';
import { type PlotFigureProps, tagProps } from './props.js';

/** No effect runs on a server, where React 18 warns of a layout effect. */
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Its `ref` is the `<plot-figure>`. */
export const PlotFigure = forwardRef<PlotFigureElement, PlotFigureProps>(function PlotFigure(props, forwarded) {
  const ref = useRef<PlotFigureElement>(null);
  const latest = useRef(props);
  useEffectBeforePaint(() => void (latest.current = props));
  useEffectBeforePaint(() => listen(ref.current!, () => latest.current), []);
  useEffectBeforePaint(
    () => assignInputs(ref.current!, { ...props, layout: ownLayout(props.layout) }),
    INPUTS.map((name) => props[name]),
  );
  useImperativeHandle(forwarded, () => ref.current!, []);
  return createElement('plot-figure', { ...tagProps(props), ref });
});
