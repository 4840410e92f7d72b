// The GLSL of the shapes. software.ts does the same arithmetic, and a test holds the two to the same picture.
import { LIFT, OPEN, type Shape, SYMBOL_REACH, VIEWER } from './shapes.js';

/** `opaque` writes colours; `peel` keeps the nearest layer behind the last one; `rest` sums all that is behind that. */
export type Pass = 'opaque' | 'peel' | 'rest';

const HEAD = `#version 300 es
precision highp float;
precision highp sampler2D;
uniform vec2 picture;
uniform float ratio;
uniform vec3 halfBox;
uniform bool perspective;
`;

const VERTEX = `${HEAD}
uniform mat3 basis;
uniform vec3 offset, wallAxis, walls;
uniform vec2 focal, depthMap;
uniform float scale;
layout(location = 0) in vec3 position;
layout(location = 1) in vec4 color;
vec3 pressed(vec3 place) { return mix(place, walls, wallAxis); }
vec3 toEye(vec3 place) { return scale * (place * basis) + offset; }
vec4 toClip(vec3 eye, float lift) {
  float depth = -eye.z, lifted = depth - lift * scale, z = depthMap.x * lifted + depthMap.y;
  if (!perspective) return vec4(focal * eye.xy, z, 1.);
  return vec4(focal * eye.xy, lift > 0. ? max(-1., z / max(lifted, 1e-6)) * depth : z, depth);
}
`;

const fragmentOf = (pass: Pass): string => `${HEAD}
uniform float opacity;
uniform sampler2D solidDepth, lastDepth;
out vec4 result;
void keepInBox(vec3 place) { if (any(greaterThan(abs(place), 1.0001 * halfBox))) discard; }
void keepInLayer() {
${
  pass === 'opaque'
    ? ''
    : `ivec2 pixel = ivec2(gl_FragCoord.xy);
  float z = gl_FragCoord.z;
  if (z > texelFetch(solidDepth, pixel, 0).r || z <= texelFetch(lastDepth, pixel, 0).r + 2e-7) discard;`
}
}
void emit(vec4 color) {
${
  pass === 'opaque'
    ? 'result = vec4(color.rgb, 1.);'
    : `float alpha = color.a * opacity;
  if (alpha <= 0.) discard;
  result = vec4(color.rgb, 1.) * ${pass === 'peel' ? 'alpha' : '-log(1. - min(alpha, .999))'};`
}
}
`;

const FACES = [
  `layout(location = 2) in vec3 normal;
layout(location = 3) in float level;
out vec3 place, eye, facing;
out vec4 tint;
void main() {
  place = pressed(position);
  eye = toEye(place);
  facing = normal * basis;
  tint = vec4(level, 0., 0., 0.) + color;
  gl_Position = toClip(eye, 0.);
}`,
  `uniform bool hasNormals, hasTable, isLit, isMatt;
uniform sampler2D table;
uniform vec3 light, stretch;
uniform mat3 basis;
uniform float ambient, diffuse, specular, roughness, fresnel;
in vec3 place, eye, facing;
in vec4 tint;
void main() {
  vec3 flatNormal = cross(dFdx(eye), dFdy(eye));
  keepInBox(place);
  keepInLayer();
  vec4 color = tint;
  if (hasTable) color = texelFetch(table, ivec2(clamp(tint.r, 0., 1.) * float(textureSize(table, 0).x - 1) + .5, 0), 0);
  if (isLit) {
    bool isSmooth = hasNormals && dot(facing, facing) > 1e-12;
    vec3 n = normalize(basis * (!isSmooth ? flatNormal : gl_FrontFacing ? facing : -facing) * stretch);
    vec3 v = normalize(basis * vec3(${VIEWER}) / stretch), l = normalize(basis * (light - eye) / stretch);
    vec3 h = normalize(l + v);
    float c = max(dot(n, h), 1e-3), c2 = c * c, r2 = max(roughness * roughness, 1e-4);
    float shine = exp((c2 - 1.) / (c2 * r2)) / (3.14159 * r2 * c2 * c2);
    if (isMatt) {
      float seen = clamp(dot(n, v), 1e-3, .999999);
      float unmasked = clamp(2. * c * min(seen, dot(n, l)) / dot(v, h), 0., 1.);
      shine *= unmasked * pow(1. - seen, fresnel) / (3.14159 * seen);
    }
    color.rgb = min(color.rgb * min(ambient + diffuse * max(dot(n, l), 0.), 1.) + specular * shine, 1.);
  }
  emit(color);
}`,
];

const LINES = [
  `layout(location = 2) in vec3 other;
layout(location = 3) in float travelled;
uniform float width, near, cap;
out vec3 place;
out vec4 tint;
out float along;
flat out vec4 ends;
vec3 inFront(vec3 a, vec3 b) {
  float clearA = -toEye(a).z - near, clearB = -toEye(b).z - near;
  return clearA < 0. && clearB > 0. ? mix(a, b, clearA / (clearA - clearB)) : a;
}
void main() {
  bool isEnd = (gl_VertexID & 2) > 0;
  place = inFront(pressed(position), pressed(other));
  vec4 here = toClip(toEye(place), ${LIFT}), there = toClip(toEye(inFront(pressed(other), pressed(position))), 0.);
  vec2 a = (here.xy / here.w + 1.) * picture / 2., b = (there.xy / there.w + 1.) * picture / 2.;
  vec2 away = a == b ? vec2(0.) : normalize(a - b);
  float side = ((gl_VertexID & 1) > 0) == isEnd ? 1. : -1.;
  here.xy += (side * vec2(-away.y, away.x) + cap * away) * width / picture * here.w;
  ends = isEnd ? vec4(b, a) : vec4(a, b);
  tint = color;
  along = travelled;
  gl_Position = here;
}`,
  `uniform float width, pixelsPerUnit;
uniform vec4 dashes;
in vec3 place;
in vec4 tint;
in float along;
flat in vec4 ends;
void main() {
  keepInBox(place);
  keepInLayer();
  vec2 run = ends.zw - ends.xy, from = gl_FragCoord.xy - ends.xy;
  float share = dot(from, run) / dot(run, run);
  if ((share < 0. || share > 1.) && length(from - clamp(share, 0., 1.) * run) > width / 2.) discard;
  if (dashes.w > 0.) {
    float at = mod(along * pixelsPerUnit, dashes.w);
    if (at > dashes.z || (at > dashes.x && at < dashes.y)) discard;
  }
  emit(tint);
}`,
];

const MARKERS = [
  `layout(location = 2) in vec4 outlineColor;
layout(location = 3) in float size;
layout(location = 4) in float symbol;
flat out vec4 tint, edge, disc;
const float REACH[] = float[](${SYMBOL_REACH.map((reach) => reach.toFixed(2))});
void main() {
  float radius = size * ratio / 2.;
  gl_Position = size > 0. ? toClip(toEye(position), ${LIFT}) : vec4(2., 2., 2., 1.);
  gl_PointSize = 2. * radius * REACH[int(symbol) % ${OPEN}] + 1.;
  disc = vec4((gl_Position.xy / gl_Position.w + 1.) * picture / 2., radius, symbol);
  tint = color;
  edge = outlineColor;
}`,
  `uniform float outlineWidth;
flat in vec4 tint, edge, disc;
void main() {
  vec2 p = abs(gl_FragCoord.xy - disc.xy);
  float r = disc.z, form = mod(disc.w, ${OPEN}.);
  if (form == 4.) p = vec2(p.x + p.y, abs(p.x - p.y)) * .7071;
  float most = max(p.x, p.y);
  float outside = form == 0. ? length(p) - r
    : form == 1. ? most - 1.1 * r
    : form == 2. ? (p.x + p.y - 1.75 * r) * .7071
    : max(most - 1.1 * r, min(p.x, p.y) - .2 * r);
  if (disc.w >= ${OPEN}.) outside = max(outside, -outside - max(.2 * r, ratio));
  if (outside > 0.) discard;
  keepInLayer();
  emit(outside > -outlineWidth ? edge : tint);
}`,
];

/** The vertex and the fragment shader of a kind of shape. */
export function shadersOf(kind: Shape['kind'], pass: Pass): string[] {
  const [vertex, fragment] = { faces: FACES, lines: LINES, markers: MARKERS }[kind];
  return [VERTEX + vertex, fragmentOf(pass) + fragment];
}

/** Copies a texture over the whole picture. With `isSum`, it is the sum of a `rest` pass, and is averaged. */
export const COPY_SHADERS = [
  `${HEAD}void main() { gl_Position = vec4(gl_VertexID == 1 ? 3. : -1., gl_VertexID == 2 ? 3. : -1., 0., 1.); }`,
  `${HEAD}uniform sampler2D table;
uniform bool isSum;
out vec4 result;
void main() {
  result = texelFetch(table, ivec2(gl_FragCoord.xy), 0);
  if (isSum && result.a > 0.) result = vec4(result.rgb / result.a, 1.) * (1. - exp(-result.a));
}`,
];
