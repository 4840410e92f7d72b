import {
  anchorShare,
  anything,
  assetAt,
  type AssetRequest,
  boolean,
  bytesIn,
  choice,
  defineComponent,
  imageSize,
  isTooLarge,
  type Layer,
  list,
  longString,
  number,
  opacity,
  type Plot,
  quote,
  type Resolved,
  type ResolvedPlot,
  string,
} from '../../../entries/plugin.js';
import { both, clipOf, layerOrder, pixelOf, referenceDefaults, referredAxes, scaleOf } from '../shapes/references.js';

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

const assetKey = (source: string): string => `image ${source}`;

/** Why a source is not even asked for. */
function refusal({ config, memo }: ResolvedPlot, source: string, path: string): string | undefined {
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
  return isTooLarge(size) ? tooMany(size) : undefined;
}

const tooMany = (size: number[]): string => `${size.join(' × ')} pixels are too many`;

/** The asset is the source to draw. */
const requestFor = (source: string): AssetRequest<string> => ({
  key: assetKey(source),
  async load({ loadImage }, signal) {
    const image = await loadImage(source, signal);
    const size = [image.width, image.height];
    if (isTooLarge(size)) throw new Error(tooMany(size));
    return image.source;
  },
});

const layersOf = (plot: Plot<Resolved<typeof attributes>>): Layer[] =>
  plot.layout.images.flatMap((image, i) => {
    const { source, sizing, opacity } = image;
    const path = `layout.images[${i}]`;
    if (!image.visible || !source) return [];
    const asset = assetAt<string>(plot.assets, assetKey(source));
    const reason = refusal(plot, source, path) ?? (asset?.status === 'failed' ? asset.reason : undefined);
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
    if (reason || asset?.status === 'loading' || !isFinite(x + y)) return [];
    const fit =
      sizing === 'stretch'
        ? undefined
        : `x${ALIGNMENTS[2 * across]}Y${ALIGNMENTS[2 * down]} ${sizing === 'fill' ? 'slice' : 'meet'}`;
    return {
      key: path,
      order: layerOrder(plot, image, 0),
      clip: clipOf(plot, image),
      marks: [
        {
          kind: 'image',
          box: { x, y, width, height },
          source: asset?.status === 'loaded' ? asset.value : source,
          fit,
          opacity,
        },
      ],
    };
  });

export const images = defineComponent({
  name: 'images',
  attributes,
  referredAxes: (plot) => referredAxes(plot, plot.layout.images),
  resolve: (plot) => plot.layout.images.forEach((image, i) => referenceDefaults(plot, image, `layout.images[${i}]`)),
  assets: (plot) =>
    plot.layout.images.flatMap(({ visible, source }, i) =>
      visible && source && !refusal(plot, source, `layout.images[${i}]`) ? requestFor(source) : [],
    ),
  // Problems count even where nothing is painted.
  finish: (plot) => void layersOf(plot),
  draw: layersOf,
});

export const bundling = 'script';
