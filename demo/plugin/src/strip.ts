// A coordinate system with one scale: a strip from left to right.
import {
  BAND,
  contains,
  defineCoordinates,
  type Change,
  type Magnification,
  type Mark,
  number,
  previewedDrag,
  resetButton,
  resetView,
  set,
  type SubplotFrame,
  tuple,
} from 'plot-figure/plugin';

export interface StripFrame extends SubplotFrame {
  range: number[];
  toPixel(value: number): number;
  toValue(pixel: number): number;
}

/** The edit after which each pixel `p` shows what now lies at `x + factor * p`. */
function zoom({ box, toValue }: StripFrame, { factor, x }: Omit<Magnification, 'y'>): Change[] {
  const range = [box.x, box.x + box.width].map((pixel) => toValue(x + factor * pixel));
  return [set('layout.strip.range', range)];
}

export const strip = defineCoordinates({
  name: 'strip',
  attributes: { strip: { range: tuple(number(0), [0, 100]) } },
  view: { strip: ['range'] },
  subplotOf: () => 'strip',

  place({ area: box, layout }): StripFrame {
    const { range } = layout.strip;
    const slope = box.width / (range[1] - range[0]);
    return {
      id: 'strip',
      box,
      clip: box,
      order: [BAND.domain, 1],
      key: `${range} ${Object.values(box)}`,
      range,
      toPixel: (value) => box.x + slope * (value - range[0]),
      toValue: (pixel) => range[0] + (pixel - box.x) / slope,
    };
  },
  frameOf: (_series, frame) => frame,

  draw({ layout, locale }, { box, range, toPixel }) {
    const y = box.y + box.height;
    const labels = range.map((end): Mark => {
      return {
        kind: 'text',
        text: locale.number(end, '.4~r'),
        font: layout.font,
        align: 'middle',
        x: toPixel(end),
        y: y + 18,
      };
    });
    const line: Mark = { kind: 'path', d: `M${box.x},${y}h${box.width}`, stroke: layout.font.color };
    return [{ key: 'strip', order: [BAND.domain, 0], marks: [line, ...labels] }];
  },

  zoneAt(_plot, { x, y }, frame) {
    if (!contains(frame.box, x, y)) return undefined;
    return {
      frame,
      cursor: 'ew-resize',
      drag: (host, start) => previewedDrag(host, 'pan', (now) => zoom(frame, { factor: 1, x: start.x - now.x })),
      magnify: (by) => zoom(frame, by),
      scrollZoom: { flags: [], usual: true },
      doublePress: resetView,
    };
  },
  navigate(_plot, { factor, by }, frame) {
    const middle = frame.box.x + frame.box.width / 2;
    return zoom(frame, { factor, x: middle * (1 - factor) - by.x });
  },
  buttons: (plot, host) => [resetButton(plot, host, true)],
});
