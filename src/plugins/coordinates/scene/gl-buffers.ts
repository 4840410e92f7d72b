// A shape as WebGL holds it.
import type { Lines, Shape } from './shapes.js';

export interface Uploaded {
  vertices: WebGLVertexArrayObject;
  /** Of indices, or of markers. */
  count: number;
  table?: WebGLTexture;
  free(): void;
}

type Numbers = Float32Array | Uint8Array | Uint8ClampedArray;
/** The values of the attribute at one location, and how many of them each vertex has. */
type Attribute = [values: Numbers | undefined, size: number];

export function textureOf(gl: WebGL2RenderingContext, format: number, width: number, height: number): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
    gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
  return texture;
}

/** Each segment becomes four corners, which the shader moves apart. Instances are far slower in software WebGL. */
function ribbonsOf({ positions, colors, dashes }: Lines): [Attribute[], Uint32Array] {
  const count = positions.length / 3;
  const doubled = <T extends Numbers>(source: Numbers, target: T, size: number, swap = 0): T => {
    for (let corner = 0; corner < 2 * count; corner++)
      for (let i = 0; i < size; i++) target[size * corner + i] = source[size * ((corner >> 1) ^ swap) + i];
    return target;
  };
  const corners = [0, 1, 2, 2, 1, 3];
  return [
    [
      [doubled(positions, new Float32Array(6 * count), 3), 3],
      [doubled(colors, new Uint8Array(8 * count), 4), 4],
      [doubled(positions, new Float32Array(6 * count), 3, 1), 3],
      [dashes && doubled(dashes.distances, new Float32Array(2 * count), 1), 1],
    ],
    new Uint32Array(3 * count).map((_, i) => 4 * Math.floor(i / 6) + corners[i % 6]),
  ];
}

/** The attributes are in the order of their locations in shaders.ts. */
function partsOf(shape: Shape): [Attribute[], Uint32Array?] {
  if (shape.kind === 'lines') return ribbonsOf(shape);
  const place: Attribute = [shape.positions, 3];
  if (shape.kind === 'markers')
    return [[place, [shape.colors, 4], [shape.outlineColors, 4], [shape.sizes, 1], [shape.symbols, 1]]];
  return [[place, [shape.levels ? undefined : shape.colors, 4], [shape.normals, 3], [shape.levels, 1]], shape.indices];
}

export function upload(gl: WebGL2RenderingContext, shape: Shape): Uploaded {
  const [attributes, indices] = partsOf(shape);
  const vertices = gl.createVertexArray();
  const buffers: WebGLBuffer[] = [];
  const fill = (target: number, values: ArrayBufferView): void => {
    buffers.push(gl.createBuffer());
    gl.bindBuffer(target, buffers[buffers.length - 1]);
    gl.bufferData(target, values, gl.STATIC_DRAW);
  };
  gl.bindVertexArray(vertices);
  attributes.forEach(([values, size], location) => {
    if (!values) return;
    fill(gl.ARRAY_BUFFER, values);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(
      location,
      size,
      values instanceof Float32Array ? gl.FLOAT : gl.UNSIGNED_BYTE,
      size === 4,
      0,
      0,
    );
  });
  if (indices) fill(gl.ELEMENT_ARRAY_BUFFER, indices);
  let table: WebGLTexture | undefined;
  if (shape.kind === 'faces' && shape.levels) {
    const width = shape.colors.length / 4;
    table = textureOf(gl, gl.RGBA8, width, 1);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, shape.colors);
  }
  return {
    vertices,
    table,
    count: indices?.length ?? shape.positions.length / 3,
    free() {
      for (const buffer of buffers) gl.deleteBuffer(buffer);
      gl.deleteVertexArray(vertices);
      gl.deleteTexture(table ?? null);
    },
  };
}
