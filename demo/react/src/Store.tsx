import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Figure } from 'plot-figure';
import { PlotFigure } from 'plot-figure/react';
import { useDispatch, useSelector } from 'react-redux';
import { readings } from './readings';

const { actions, reducer } = createSlice({
  name: 'figure',
  initialState: { data: [{ y: readings() }] } as Figure,
  reducers: {
    edited: (_, { payload }: PayloadAction<Figure>) => payload,
    measured: (figure, { payload }: PayloadAction<number[]>) => void (figure.data = [{ y: payload }]),
    zoomed: (figure, { payload }: PayloadAction<number[]>) => void (figure.layout = { xaxis: { range: payload } }),
  },
});
export const store = configureStore({ reducer: { figure: reducer } });

export function FromStore() {
  const figure = useSelector((state: { figure: Figure }) => state.figure);
  const dispatch = useDispatch();
  return (
    <>
      <PlotFigure figure={figure} onFigureChange={(edited) => dispatch(actions.edited(edited))} />
      <button onClick={() => dispatch(actions.measured(readings()))}>New data</button>
      <button onClick={() => dispatch(actions.zoomed([0, 6]))}>First week</button>
      <output>{figure.layout?.xaxis?.range?.join(' to ')}</output>
    </>
  );
}
