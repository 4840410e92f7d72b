// Paints a plan with WebGL. Translucent shapes are peeled layer by layer from the front, so nothing is ever sorted.
import { textureOf, type Uploaded } from './gl-buffers.js';
import { COPY_SHADERS, type Pass, shadersOf } from './shaders.js';
import { dashEnds, type Item, lineWidthIn, type Plan, type Shape } from './shapes.js';
import { byAxis } from './vectors.js';

type Uniforms = Record<string, number | boolean | number[]>;

interface Program {
  program: WebGLProgram;
  uniforms: { name: string; type: number; location: WebGLUniformLocation | null }[];
}

interface Target {
  frame: WebGLFramebuffer;
  color: WebGLTexture;
  depth?: WebGLTexture;
}

/** The texture unit of each sampler. */
const UNITS = { table: 0, solidDepth: 1, lastDepth: 2 };

function viewUniforms({ view, columns, rows, ratio, depthMap, stretch }: Plan): Uniforms {
  const { basis, offset, walls, scale, half, perspective, near, pixelsPerUnit, focal, box } = view;
  return {
    ...{ offset, walls, scale, perspective, near, pixelsPerUnit, ratio, depthMap, stretch },
    basis: basis.flat(),
    halfBox: half,
    picture: [columns, rows],
    focal: [(2 * focal) / box.width, (2 * focal) / box.height],
  };
}

function shapeUniforms({ shape, opacity }: Item, plan: Plan): Uniforms {
  const common = { opacity, wallAxis: byAxis((axis) => +(axis === shape.wall)) };
  if (shape.kind === 'markers') return { ...common, outlineWidth: shape.outlineWidth * plan.ratio };
  if (shape.kind === 'lines')
    return { ...common, width: lineWidthIn(plan, shape), cap: +!shape.translucent, dashes: dashEnds(shape) };
  const kinds = { ...common, hasNormals: !!shape.normals, hasTable: !!shape.levels, isLit: !!shape.lighting };
  if (!shape.lighting) return kinds;
  const { ambient, diffuse, specular, roughness, fresnel, isMatt } = shape.lighting;
  return { ...kinds, ambient, diffuse, specular, roughness, fresnel, isMatt, light: plan.lightOf(shape.lighting) };
}

export class GlPainter {
  readonly #programs = new Map<string, Program>();
  readonly #targets = new Map<string, Target>();

  constructor(readonly gl: WebGL2RenderingContext) {
    // A mesh has either colours or levels, and the shader adds the two.
    gl.vertexAttrib4f(1, 0, 0, 0, 0);
  }

  /** Leaves the picture on the context's canvas. */
  paint(plan: Plan, uploaded: (shape: Shape) => Uploaded): void {
    const { gl } = this;
    const { columns: width, rows: height } = plan;
    if (gl.canvas.width !== width || gl.canvas.height !== height) {
      this.freeTargets();
      Object.assign(gl.canvas, { width, height });
    }
    gl.viewport(0, 0, width, height);
    gl.depthFunc(gl.LEQUAL);
    const draw = (items: Item[], pass: Pass): void => {
      for (const item of items) this.#drawItem(item, pass, plan, uploaded);
    };
    this.#begin(null);
    if (!plan.translucent.length) return draw(plan.opaque, 'opaque');

    const solid = this.#target('solid', gl.RGBA8, true);
    const peels = ['even', 'odd'].map((name) => this.#target(name, gl.RGBA8, true));
    const rest = this.#target('rest', gl.RGBA16F, false);
    for (const unit of Object.values(UNITS)) this.#bind(unit, undefined);
    this.#begin(solid);
    draw(plan.opaque, 'opaque');
    this.#begin(peels[1], 0);
    this.#bind(UNITS.solidDepth, solid.depth);
    for (let layer = 0; layer <= plan.layers; layer++) {
      const target = layer < plan.layers ? peels[layer % 2] : rest;
      this.#bind(UNITS.lastDepth, peels[1 - (layer % 2)].depth);
      this.#begin(target);
      if (target === rest) this.#blend(gl.ONE);
      draw(plan.translucent, target === rest ? 'rest' : 'peel');
      this.#putBehind(target, target === rest);
    }
    this.#putBehind(solid, false);
  }

  /** Frees the memory that blending takes. It is taken again when it is next needed. */
  freeTargets(): void {
    for (const { frame, color, depth } of this.#targets.values()) {
      this.gl.deleteFramebuffer(frame);
      for (const texture of [color, depth]) this.gl.deleteTexture(texture ?? null);
    }
    this.#targets.clear();
  }

  #drawItem(item: Item, pass: Pass, plan: Plan, uploaded: (shape: Shape) => Uploaded): void {
    const { gl } = this;
    const { kind } = item.shape;
    gl.activeTexture(gl.TEXTURE0);
    const { vertices, count, table } = uploaded(item.shape);
    this.#use(`${kind} ${pass}`, () => shadersOf(kind, pass), { ...viewUniforms(plan), ...shapeUniforms(item, plan) });
    this.#bind(UNITS.table, table);
    gl.bindVertexArray(vertices);
    if (kind === 'markers') gl.drawArrays(gl.POINTS, 0, count);
    else gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, 0);
  }

  #begin(target: Target | null, depth = 1): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, target?.frame ?? null);
    gl.clearDepth(depth);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    gl.disable(gl.BLEND);
  }

  #blend(factor: number): void {
    const { gl } = this;
    gl.disable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    gl.blendFunc(factor, gl.ONE);
  }

  /** Adds a target to the picture, behind all that it has. */
  #putBehind({ color }: Target, isSum: boolean): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this.#blend(gl.ONE_MINUS_DST_ALPHA);
    this.#use('copy', () => COPY_SHADERS, { isSum });
    this.#bind(UNITS.table, color);
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  #bind(unit: number, texture: WebGLTexture | undefined): void {
    this.gl.activeTexture(this.gl.TEXTURE0 + unit);
    this.gl.bindTexture(this.gl.TEXTURE_2D, texture ?? null);
  }

  #target(name: string, format: number, hasDepth: boolean): Target {
    const { gl } = this;
    let target = this.#targets.get(name);
    if (target) return target;
    const frame = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, frame);
    const attach = (attachment: number, kind: number): WebGLTexture => {
      const texture = textureOf(gl, kind, gl.canvas.width, gl.canvas.height);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture, 0);
      return texture;
    };
    target = { frame, color: attach(gl.COLOR_ATTACHMENT0, format) };
    if (hasDepth) target.depth = attach(gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT32F);
    this.#targets.set(name, target);
    return target;
  }

  #compile(sources: string[]): Program {
    const { gl } = this;
    const program = gl.createProgram();
    const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((type, i) => {
      const shader = gl.createShader(type) as WebGLShader;
      gl.shaderSource(shader, sources[i]);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return shader;
    });
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
      throw new Error(
        [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(program)].join(''),
      );
    const uniforms = Array.from({ length: gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) as number }, (_, i) => {
      const { name, type } = gl.getActiveUniform(program, i) as WebGLActiveInfo;
      return { name, type, location: gl.getUniformLocation(program, name) };
    });
    return { program, uniforms };
  }

  #use(key: string, sources: () => string[], given: Uniforms): void {
    const { gl } = this;
    if (!this.#programs.has(key)) this.#programs.set(key, this.#compile(sources()));
    const { program, uniforms } = this.#programs.get(key) as Program;
    const values: Uniforms = { ...UNITS, ...given };
    gl.useProgram(program);
    for (const { name, type, location } of uniforms) {
      const value = values[name];
      if (value === undefined) continue;
      if (type === gl.FLOAT) gl.uniform1f(location, +value);
      else if (!Array.isArray(value)) gl.uniform1i(location, +value);
      else if (type === gl.FLOAT_MAT3) gl.uniformMatrix3fv(location, false, value);
      else gl[`uniform${value.length as 2 | 3 | 4}fv`](location, value);
    }
  }
}
