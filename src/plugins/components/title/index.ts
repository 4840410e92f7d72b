import {
  askParts,
  autoAnchorShare,
  BAND,
  boolean,
  CAP_HEIGHT,
  choice,
  defineComponent,
  fillTitle,
  font,
  fraction,
  inheritFont,
  INVITATION_OPACITY,
  type Mark,
  number,
  or,
  type Plot,
  referenceBox,
  type Resolved,
  retypable,
  string,
  type TextMark,
} from '../../../entries/plugin.js';

const attributes = {
  title: {
    text: string(''),
    font,
    subtitle: { text: string(''), font },
    xref: choice('container|paper'),
    yref: choice('container|paper'),
    x: fraction(0.5),
    y: or(fraction(1), ['auto'], 'default'),
    xanchor: choice('auto|left|center|right'),
    yanchor: choice('auto|top|middle|bottom'),
    pad: { t: number(0), r: number(0), b: number(0), l: number(0) },
    automargin: boolean(false),
  },
};
type TitledPlot = Plot<Resolved<typeof attributes>>;

/** The drop from a title to its subtitle's baseline, in units of the font's size. */
const SUBTITLE_DROP = 1.6;
const ALIGNS = ['start', 'middle', 'end'] as const;

/** From the top of the title to the bottom of its subtitle. */
function heightOf({ layout: { title }, measure }: TitledPlot): number {
  const { text, font } = title.subtitle;
  return (
    measure(title.text, title.font).height + (text ? measure(text, font).height + (SUBTITLE_DROP - 1) * font.size : 0)
  );
}

function baselineOf(plot: TitledPlot): number {
  const { title } = plot.layout;
  if (title.y === 'auto') {
    const headrooms = askParts(plot, (part, placed) =>
      part.kind === 'component' ? part.headroom?.(placed) : undefined,
    );
    // The anchor says which part of the first line lies midway in the margin. It is the baseline unless one is given.
    const drop = { auto: 0, bottom: 0, middle: 0.5, top: 1 }[title.yanchor] * CAP_HEIGHT * title.font.size;
    return (plot.area.y - Math.max(0, ...headrooms)) / 2 + drop;
  }
  const frame = referenceBox(plot, title);
  const down = autoAnchorShare(title.yanchor, 1 - title.y);
  const pad = [title.pad.t, 0, -title.pad.b][2 * down];
  const { size } = title.font;
  // A title with a margin of its own hangs by its whole box, and not by its first line's capitals.
  // One of several lines hangs by its first baseline, whatever its anchor.
  const capitals = plot.measure(title.text, title.font).lines > 1 ? 0 : CAP_HEIGHT * size;
  const drop = title.automargin ? size - down * (heightOf(plot) - size * 0.05) : (1 - down) * capitals;
  return frame.y + frame.height * (1 - title.y) + pad + drop;
}

export const title = defineComponent({
  name: 'title',
  attributes,

  resolve({ layout }) {
    const { title } = layout;
    inheritFont(title.font, layout.font, { size: Math.round(layout.font.size * 1.4) });
    inheritFont(title.subtitle.font, layout.font, { size: Math.round(title.font.size * 0.7) });
    if (!title.automargin) return;
    const onPaper = title.yref === 'paper';
    if (title.y === 'auto' || (onPaper && title.y !== 0)) title.y = 1;
    if (title.yanchor === 'auto') title.yanchor = onPaper === title.y > 0.5 ? 'bottom' : 'top';
  },

  margins(plot) {
    const { text, automargin, y, yref, yanchor, pad } = plot.layout.title;
    if (!text || !automargin || y === 'auto') return [];
    const side = y > 0.5 ? 'top' : 'bottom';
    const height = heightOf(plot);
    const inward = yanchor === 'middle' ? 0.5 : +(yanchor === side);
    if (yref === 'paper') return inward === 1 ? [] : [{ y, [side]: height + pad.t + pad.b, pad: 0 }];
    return [{ reserve: true, [side]: plot.height * Math.min(y, 1 - y) + inward * height + pad.t + pad.b }];
  },

  draw(plot) {
    const { title } = plot.layout;
    const editable = plot.config.edits.titleText;
    if (!title.text && !title.subtitle.text && !editable) return [];
    const frame = referenceBox(plot, title);
    const side = 2 * autoAnchorShare(title.xanchor, title.x);
    const x = frame.x + frame.width * title.x + [title.pad.l, 0, -title.pad.r][side];
    const y = baselineOf(plot);
    const label = ({ text, font }: typeof title.subtitle, y: number): TextMark => ({
      kind: 'text',
      text: fillTitle(text, plot),
      font,
      x,
      y,
      align: ALIGNS[side],
    });
    const main =
      title.text || !editable
        ? label(title, y)
        : { ...label(title, y), text: plot.locale.t('Click to enter Plot title'), opacity: INVITATION_OPACITY };
    const marks: Mark[] = [retypable(plot, editable, 'layout.title.text', title.text, main)];
    if (title.subtitle.text) {
      const { height, ascent } = plot.measure(main.text, title.font);
      const below = label(title.subtitle, y + height - ascent + SUBTITLE_DROP * title.subtitle.font.size);
      marks.push(retypable(plot, editable, 'layout.title.subtitle.text', title.subtitle.text, below));
    }
    return [{ key: 'title', order: [BAND.info, 2], marks }];
  },
});

export const bundling = 'base';
