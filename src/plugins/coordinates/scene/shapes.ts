// What 3D traces are made of. A shape does not depend on the camera, so it is built and uploaded once.
import type { View } from './view.js';
import type { Vector, Xyz } from './vectors.js';

export type Bytes = Uint8ClampedArray<ArrayBuffer>;

export interface Lighting {
  ambient: number;
  diffuse: number;
  specular: number;
  roughness: number;
  fresnel: number;
  /** Whether highlights follow Cook and Torrance, with `fresnel`. As in Plotly, a `surface` has Beckmann's alone. */
  isMatt: boolean;
  /** Plotly's `lightposition`, which turns with the camera. */
  position: Xyz;
}

/** Plotly's highlights are those that a viewer in this direction sees, who is somewhat above the camera. */
export const VIEWER: Vector = [0, 0.55, 0.835];

interface ShapeBase {
  /** The box coordinates of each vertex. */
  positions: Float32Array;
  /** Whether any of its colours lets light through. */
  translucent: boolean;
  /** The axis along which it is pressed flat against the far wall. */
  wall?: number;
  /** The index of the trace's point that a vertex, of this face, stands for. Without it, hover passes the shape over. */
  pointAt?(vertex: number, face: number): number;
}

export interface Faces extends ShapeBase {
  kind: 'faces';
  /** Three vertices for each face. */
  indices: Uint32Array;
  /** For each vertex, towards the side from which its faces run anticlockwise. Without them each face is flat. */
  normals?: Float32Array;
  /** RGBA: for each vertex, or with `levels`, a table. */
  colors: Bytes;
  /** For each vertex, how far along the table its colour is, from 0 to 1. */
  levels?: Float32Array;
  /** Without it, the colours are shown as they are. */
  lighting?: Lighting;
}

/** Each two vertices are one segment. */
export interface Lines extends ShapeBase {
  kind: 'lines';
  colors: Bytes;
  /** In pixels. */
  width: number;
  /** Four lengths in pixels, on and off in turn, with each vertex's distance along its line. */
  dashes?: { lengths: number[]; distances: Float32Array };
}

export interface Markers extends ShapeBase {
  kind: 'markers';
  colors: Bytes;
  outlineColors: Bytes;
  outlineWidth: number;
  /** In pixels. A marker of no size is not drawn. */
  sizes: Float32Array;
  /** An index into `SYMBOLS`, plus `OPEN` for an outline alone. */
  symbols: Uint8Array;
  /** True for points that are only there to be hovered. */
  unseen?: boolean;
}

export type Shape = Faces | Lines | Markers;

export const SYMBOLS = ['circle', 'square', 'diamond', 'cross', 'x'];
export const OPEN = 8;
/** How far each symbol reaches from its centre, in radii. */
export const SYMBOL_REACH = [1, 1.1, 1.75, 1.1, 1.1];

/** What the surface of a scene is asked to show. */
export interface SceneContent {
  view: View;
  /** How far the data reaches along each side of the box. As in Plotly, it is lit as if it filled a cube. */
  stretch: Vector;
  /** Shapes are built when they are first asked for. `opacity` fades a whole trace. */
  traces: { shapes(): Shape[]; opacity: number }[];
}

export interface Item {
  shape: Shape;
  opacity: number;
}

/** How a picture is made. Both painters follow it, so that they agree. */
export interface Plan {
  view: View;
  stretch: Vector;
  opaque: Item[];
  translucent: Item[];
  /** How many translucent layers at each pixel are blended in order. Those behind them are averaged. */
  layers: number;
  columns: number;
  rows: number;
  /** Pixels of the picture for each CSS pixel. */
  ratio: number;
  /** `z = a * depth + b`, before the division by the depth in perspective, runs from −1 to 1. */
  depthMap: [a: number, b: number];
  lightOf(lighting: Lighting): Vector;
}

/** Lines and markers are this share of the box nearer than they seem, so that they show on a face that they lie in. */
export const LIFT = 0.003;

/** In the picture's pixels. A thinner line than one of them would have gaps. */
export const lineWidthIn = ({ ratio }: Plan, { width }: Lines): number => Math.max(1, width * ratio);

/** Where each dash and each gap ends. All are 0 for a solid line. */
export function dashEnds({ dashes }: Lines): number[] {
  let end = 0;
  return (dashes?.lengths ?? [0, 0, 0, 0]).map((length) => (end += length));
}
