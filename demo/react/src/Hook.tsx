import { PlotFigure, usePlot } from 'plot-figure/react';
import { readings } from './readings';

export function Hook() {
  const { ref, figure, patch, extend } = usePlot({ data: [{ y: readings() }] });
  return (
    <>
      <PlotFigure ref={ref} />
      <button onClick={() => patch({ data: [{ y: readings() }] })}>New data</button>
      <button onClick={() => extend({ y: [[20]] })}>Another day</button>
      <button onClick={() => patch({ layout: { xaxis: { range: [0, 6] } } })}>First week</button>
      <output>{figure.layout?.xaxis?.range?.join(' to ')}</output>
      <p>{figure.data?.[0].y.length} days</p>
    </>
  );
}
