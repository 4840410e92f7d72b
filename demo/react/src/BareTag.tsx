import 'plot-figure';
import type { Figure } from 'plot-figure';
import { useState } from 'react';
import { readings } from './readings';

export function BareTag() {
  const [figure, setFigure] = useState<Figure>({ data: [{ y: readings() }] });
  return (
    <>
      <plot-figure figure={figure} onplot-change={({ detail }) => setFigure(detail.figure)} />
      <button onClick={() => setFigure({ ...figure, data: [{ y: readings() }] })}>New data</button>
      <button onClick={() => setFigure({ ...figure, layout: { xaxis: { range: [0, 6] } } })}>First week</button>
      <output>{figure.layout?.xaxis?.range?.join(' to ')}</output>
    </>
  );
}
