import { bytesIn, imageSize, isTooLarge } from '../../data/image-size.js';
import { defineComponent } from '../../pipeline/component.js';
import { BROKEN_IMAGE } from '../../pipeline/host.js';
import type { Plot } from '../../pipeline/plot.js';
import { anchorShare } from '../../scene/geometry.js';
import type { Layer } from '../../scene/marks.js';
import {
  anything,
  boolean,
  choice,
  list,
  number,
  opacity,
  type Resolved,
  longString,
  string,
} from '../../schema/attribute.js';
import { quote } from '../../schema/spelling.js';
import { axesOf, both, clipOf, orderOf, pixelOf, referenceDefaults, scaleOf } from '../shapes/references.js';

const attributes = {
  images: list({
    visible: boolean(true),
    source: longString(),
    layer: choice('above|below'),
    sizex: number(0),
    sizey: number(0),
    sizing: choice('contain|fill|stretch'),
    opacity: opacity(),
    x: anything(0),
    y: anything(0),
    xanchor: choice('left|center|right'),
    yanchor: choice('top|middle|bottom'),
    xref: string('paper'),
    yref: string('paper'),
  }),
};

const ALIGNMENTS = ['Min', 'Mid', 'Max'];

/** Why a source is not shown. */
function refusal({ config, view, memo }: Plot, source: string, path: string): string | undefined {
  // Browsers pass over spaces and control characters in a scheme.
  const scheme = /^[a-z][\w+.-]*(?=:)/.exec(
    source
      .slice(0, source.indexOf(':') + 1)
      .replace(/[^!-\uffff]/g, '')
      .toLowerCase(),
  )?.[0];
  if (scheme && !/^(https?|data|blob)$/.test(scheme)) return 'only http, https, data, blob and relative URLs are';
  if (!config.loadImages && scheme !== 'data') return 'config.loadImages is false';
  const size = memo(path, [source], () => imageSize(bytesIn(source)));
  if (isTooLarge(size)) return `${size.join(' × ')} pixels are too many`;
  return view.get(BROKEN_IMAGE + source) as string | undefined;
}

const layersOf = (plot: Plot<Resolved<typeof attributes>>): Layer[] =>
  plot.layout.images.flatMap((image, i) => {
    const { source, sizing, opacity } = image;
    const path = `layout.images[${i}]`;
    if (!image.visible || !source) return [];
    const reason = refusal(plot, source, path);
    if (reason)
      plot.report(
        `${path}.source`,
        `${quote(source)} is not loaded: ${reason}.`,
        plot.config.loadImages ? 'error' : 'warning',
      );
    const [[x, width, across], [y, height, down]] = both((letter, way) => {
      const scale = scaleOf(plot, way, image[`${letter}ref`], true);
      const [start, end] = scale.axis?.range ?? [0, 1];
      const size = Math.abs((image[`size${letter}`] * (scale.at(1) - scale.at(0))) / (end - start));
      const share = anchorShare(image[`${letter}anchor`]);
      return [pixelOf(plot, scale, image[letter], 0, `${path}.${letter}`) - share * size, size, share];
    });
    if (reason || !isFinite(x + y)) return [];
    const fit =
      sizing === 'stretch'
        ? undefined
        : `x${ALIGNMENTS[2 * across]}Y${ALIGNMENTS[2 * down]} ${sizing === 'fill' ? 'slice' : 'meet'}`;
    return {
      key: path,
      order: orderOf(plot, image, 0),
      clip: clipOf(plot, image),
      marks: [{ kind: 'image', box: { x, y, width, height }, source, fit, opacity }],
    };
  });

export const images = defineComponent({
  name: 'images',
  attributes,
  axes: (plot) => axesOf(plot, plot.layout.images),
  defaults: (plot) => plot.layout.images.forEach((image, i) => referenceDefaults(plot, image, `layout.images[${i}]`)),
  // Problems count even where nothing is painted.
  finish: layersOf,
  draw: layersOf,
});
