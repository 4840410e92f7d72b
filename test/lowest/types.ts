// This compiles with the lowest versions, and with the declarations of all packages checked.
import { PlotFigure as ForAngular } from 'plot-figure/angular';
import { PlotFigure as ForReact } from 'plot-figure/react';
import { PlotFigure as ForSvelte } from 'plot-figure/svelte';
import { PlotFigure as ForVue } from 'plot-figure/vue';
import { createElement } from 'react';
import type { ComponentProps } from 'svelte';
import { h } from 'vue';

const figure = { data: [{ y: [1, 2] }] };

export const inAngular = (directive: ForAngular) => directive.element.resetView();
export const inReact = createElement(ForReact, { figure, divId: 'sales', group: 'all' });
export const inSvelte: ComponentProps<typeof ForSvelte> = { figure, id: 'sales', theme: 'page' };
export const inVue = h(ForVue, { figure, id: 'sales', link: 'x' });
export const throughVue = (component: InstanceType<typeof ForVue>) => component.element.resetView();
// @ts-expect-error The element has no such method.
export const wrong = (component: InstanceType<typeof ForVue>) => component.element.reset();
