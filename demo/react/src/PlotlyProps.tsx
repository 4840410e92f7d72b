import Plot, { type PlotlyFigure } from 'plot-figure/react';
import { useState } from 'react';
import { readings } from './readings';

export function PlotlyProps() {
  const [figure, setFigure] = useState<PlotlyFigure>({ data: [{ y: readings() }], layout: {}, frames: null });
  const [heard, setHeard] = useState<string[]>([]);
  const hear = (news: string) => setHeard((earlier) => [...earlier, news]);
  return (
    <>
      <Plot
        {...figure}
        className="temperatures"
        onInitialized={setFigure}
        onUpdate={(updated) => (setFigure(updated), hear('update'))}
        onRelayout={(update) => hear(Object.keys(update)[0])}
        onClick={({ points }) => hear(`day ${points[0].x}`)}
      />
      <button onClick={() => setFigure({ ...figure, data: [{ y: readings() }] })}>New data</button>
      <button onClick={() => setFigure({ ...figure, layout: { xaxis: { range: [0, 6] } } })}>First week</button>
      <output>{figure.layout.xaxis?.range?.join(' to ')}</output>
      <p>{heard.join(', ')}</p>
    </>
  );
}
