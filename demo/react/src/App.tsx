import { useState, version } from 'react';
import { Provider } from 'react-redux';
import { BareTag } from './BareTag';
import { Hook } from './Hook';
import { PlotlyProps } from './PlotlyProps';
import { FromStore, store } from './Store';

export function App() {
  const [shown, setShown] = useState(true);
  return (
    <Provider store={store}>
      <h1>{`plot-figure in React ${version}`}</h1>
      <label>
        <input type="checkbox" checked={shown} onChange={() => setShown(!shown)} /> Show the charts
      </label>
      {shown && (
        <>
          <section id="hook">
            <h2>The hook</h2>
            <Hook />
          </section>
          <section id="store">
            <h2>A Redux store</h2>
            <FromStore />
          </section>
          <section id="plotly-props">
            <h2>The props of react-plotly.js</h2>
            <PlotlyProps />
          </section>
          {parseInt(version) >= 19 && (
            <section id="bare-tag">
              <h2>The bare tag</h2>
              <BareTag />
            </section>
          )}
        </>
      )}
    </Provider>
  );
}
