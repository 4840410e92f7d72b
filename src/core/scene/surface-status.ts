// How a drawing surface tells its chart how it fares, such as that its tiles have failed.
import type { Surface, SurfaceType } from './surface.js';

export interface TellingSurface<D = unknown> extends Surface<D> {
  /**
   * The painter puts its own function here. A call draws the chart again with this plain value in `plot.view`, under
   * `surfaceStatus` of the layer's key, so that the plugin can report it or draw something else.
   */
  onStatus(status: unknown): void;
}

export interface TellingSurfaceType<D = unknown> extends SurfaceType<D> {
  /** The status of each of its layers in a picture that is made with no browser. */
  statusWithoutPage?: unknown;
}

export const isTelling = (surface?: Surface): surface is TellingSurface => !!surface && 'onStatus' in surface;

export const surfaceStatus = (layer: string): string => `surface ${layer}`;
