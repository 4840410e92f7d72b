import {
  anchoredMargins,
  anchorOf,
  anchorShare,
  BAND,
  boxMark,
  defineComponent,
  type DrawingPlot,
  type Font,
  inheritFont,
  type Layer,
  LINE_HEIGHT,
  list,
  type Mark,
  plainText,
  type Plot,
} from '../../../entries/plugin.js';
import { choiceOf, type Chooser, followFigure } from '../controls/commands.js';
import { cornerOf, type Size } from '../controls/placement.js';
import { type Slider, sliderAttributes } from './attributes.js';
import { sliderBehaviour } from './behaviour.js';

type SliderPlot = Plot<{ sliders: Slider[] }>;

const GRIP = 20;
const RAIL = { inset: 8, width: 5, radius: 2 };
/** From the top of the grip to the top of the ticks. */
const TICK_OFFSET = 25;
const LABEL_GAP = 8;

const stopsOf = ({ steps }: Slider): number[] => [...steps.keys()].filter((i) => steps[i].visible);
const shownIn = (plot: SliderPlot): Slider[] => plot.layout.sliders.filter(({ visible }) => visible);

function chooserOf(plot: SliderPlot, slider: Slider): Chooser {
  return { path: `layout.sliders[${plot.layout.sliders.indexOf(slider)}]`, settings: slider, commands: slider.steps };
}

function readingOf({ currentvalue, steps }: Slider, step: number): string {
  return steps[step] ? currentvalue.prefix + steps[step].label + currentvalue.suffix : '';
}

function largest(plot: Plot, texts: string[], font: Font): Size & { lines: number } {
  const most = { width: 0, height: 0, lines: 1 };
  for (const size of texts.map((text) => plot.measure(text, font))) {
    for (const key of ['width', 'height', 'lines'] as const) most[key] = Math.max(most[key], size[key]);
  }
  return most;
}

function measureSlider(
  plot: Plot,
  slider: Slider,
): Size & { label: Size; reading: ReturnType<typeof largest>; top: number } {
  const { currentvalue, pad, steps } = slider;
  const stops = stopsOf(slider);
  const label = largest(
    plot,
    stops.map((i) => steps[i].label as string),
    slider.font,
  );
  const reading = largest(
    plot,
    stops.map((i) => readingOf(slider, i)),
    currentvalue.font,
  );
  const top = currentvalue.visible ? Math.ceil(reading.height) + currentvalue.offset : 0;
  const width = Math.round(slider.len * (slider.lenmode === 'fraction' ? plot.area.width : 1));
  const height = Math.ceil(top + TICK_OFFSET + slider.ticklen + label.height + pad.t + pad.b);
  return { width, height, label, reading, top };
}

function drawSlider(plot: DrawingPlot<{ sliders: Slider[] }>, slider: Slider): Layer {
  const { currentvalue, pad, font, tickwidth, active } = slider;
  const chooser = chooserOf(plot, slider);
  const size = measureSlider(plot, slider);
  const corner = cornerOf(plot, slider, size);
  const [left, top] = [corner.x + pad.l, corner.y + pad.t + size.top];
  const length = size.width - pad.l - pad.r;
  const stops = stopsOf(slider);
  const spacing = (length - GRIP) / (stops.length - 1);
  const xOf = (stop: number): number => left + GRIP / 2 + stop * spacing;
  const stride = Math.max(1, Math.ceil((size.label.width + LABEL_GAP) / spacing));
  const look = { fill: slider.bgcolor, stroke: slider.bordercolor, width: slider.borderwidth };
  const railBox = { x: left + RAIL.inset, y: top + (GRIP - RAIL.width) / 2, width: length - 2 * RAIL.inset };
  const y = top + TICK_OFFSET;
  const marks: Mark[] = [boxMark({ ...railBox, height: RAIL.width }, { ...look, crisp: true }, RAIL.radius)];
  const labels: Mark[] = [];

  stops.forEach((step, stop) => {
    const height = stop % stride ? slider.minorticklen : slider.ticklen;
    marks.push(
      boxMark({ x: xOf(stop) - tickwidth / 2, y, width: tickwidth, height }, { fill: slider.tickcolor, crisp: true }),
    );
    if (stop % stride) return;
    const text = slider.steps[step].label as string;
    labels.push({ kind: 'text', text, font, align: 'middle', x: xOf(stop), y: y + height + LINE_HEIGHT * font.size });
  });
  const reading = readingOf(slider, active);
  if (currentvalue.visible && reading) {
    const share = anchorShare(currentvalue.xanchor);
    const linesAbove = size.reading.lines - plot.measure(reading, currentvalue.font).lines;
    labels.push({
      kind: 'text',
      text: reading,
      font: currentvalue.font,
      align: share === 0.5 ? 'middle' : 'start',
      x: left + share * length - (share === 1 ? Math.ceil(size.reading.width) : 0),
      y: corner.y + pad.t + (linesAbove + 1) * LINE_HEIGHT * currentvalue.font.size,
    });
  }

  const stop = Math.max(0, stops.indexOf(active));
  const target = { x: left, y: top, width: length, height: TICK_OFFSET + slider.ticklen + size.label.height };
  const grip = { ...look, fill: plot.view.has(chooser.path) ? slider.activebgcolor : slider.bgcolor };
  marks.push(
    boxMark(target, { fill: 'transparent' }),
    boxMark(
      { x: xOf(stop) - GRIP / 2, y: top, width: GRIP, height: GRIP },
      { ...grip, opacity: reading ? 1 : 0.5 },
      GRIP / 2,
    ),
  );
  const valuetext = plainText(slider.steps[active]?.label ?? '') || plot.locale.t('No step is selected');
  const control = plot.control(
    {
      id: chooser.path,
      role: 'slider',
      label: plainText(currentvalue.prefix).replace(/[\s:=]+$/, '') || slider.name || plot.locale.t('Slider'),
      cursor: 'ew-resize',
      tabindex: 0,
      part: 'slider',
      aria: { valuemin: 0, valuemax: stops.length - 1, valuenow: stop, valuetext },
    },
    sliderBehaviour(chooser, stops, xOf(0), xOf(stops.length - 1)),
  );
  return { key: chooser.path, order: [BAND.controls, 1], marks: [{ kind: 'group', marks, control }, ...labels] };
}

export const sliders = defineComponent({
  name: 'sliders',
  attributes: { sliders: list(sliderAttributes) },
  resolve(plot) {
    for (const slider of plot.layout.sliders) {
      inheritFont(slider.currentvalue.font, inheritFont(slider.font, plot.layout.font));
      slider.steps.forEach((step, i) => (step.label ??= slider.bindto ? `${step.value ?? ''}` : `step-${i}`));
      const stops = stopsOf(slider);
      slider.visible &&= stops.length > 1;
      if (slider.active >= 0 && !stops.includes(slider.active)) slider.active = stops[0] ?? 0;
    }
  },
  finish: (plot) => shownIn(plot).flatMap((slider) => followFigure(plot, chooserOf(plot, slider), 'steps')),
  choices: (plot) => shownIn(plot).map((slider) => choiceOf(plot, chooserOf(plot, slider))),
  margins: (plot) =>
    shownIn(plot).map((slider) => {
      const { width, height } = measureSlider(plot, slider);
      const [room] = anchoredMargins(plot, slider, width, height);
      const start = slider.x - anchorOf(slider)[0] * slider.len;
      return slider.lenmode === 'pixels' ? room : { ...room, x: [start, start + slider.len], left: 0, right: 0 };
    }),
  draw: (plot) => shownIn(plot).map((slider) => drawSlider(plot, slider)),
});

export const bundling = 'script';
