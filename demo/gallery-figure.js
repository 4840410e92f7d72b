import { FIGURES } from './figures.js';

const margin = { t: 30, r: 30, b: 40, l: 50 };

export const names = Object.keys(FIGURES);

/** A figure as the gallery shows it. It is undefined for a name that the gallery lacks. */
export const galleryFigure = (name) =>
  names.includes(name) ? { ...FIGURES[name], layout: { margin, ...FIGURES[name].layout } } : undefined;
