// For each framework, mounts a chart that is bound both ways, and gives a way to read and to set the app's figure.
import 'zone.js';
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { PlotFigure as ForAngular } from 'plot-figure/angular';
import { PlotFigure as ForReact } from 'plot-figure/react';
import { PlotFigure as ForVue } from 'plot-figure/vue';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { mount } from 'svelte';
import { createApp, h, ref } from 'vue';
import SvelteApp from './App.svelte';

export const apps = {
  vue(box, first) {
    const figure = ref(first);
    createApp(() => h(ForVue, { figure: figure.value, 'onUpdate:figure': (next) => (figure.value = next) })).mount(box);
    return { read: () => figure.value, setLast: (y) => (figure.value.data[0].y[2] = y) };
  },
  react(box, first) {
    let state;
    function App() {
      state = useState(first);
      return createElement(ForReact, { figure: state[0], onFigureChange: state[1], hidden: false });
    }
    createRoot(box).render(createElement(App));
    return { read: () => state[0], setLast: (y) => state[1]({ ...state[0], data: [{ y: [1, 2, y] }] }) };
  },
  svelte: (box, first) => mount(SvelteApp, { target: box, props: { first } }),
  async angular(box, first) {
    const figure = signal(first);
    const App = Component({
      selector: 'app-root',
      imports: [ForAngular],
      template: '<plot-figure [(figure)]="figure" />',
    })(
      class {
        figure = figure;
      },
    );
    box.append(document.createElement('app-root'));
    await bootstrapApplication(App);
    return { read: figure, setLast: (y) => figure.set({ ...figure(), data: [{ y: [1, 2, y] }] }) };
  },
};
