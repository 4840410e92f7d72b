// The templates that `layout.template` can name. They give the looks of those in plotly.py.
import type { Attributes, NamedTemplate } from '../../../entries/plugin.js';

const colorsIn = (list: string): string[] => list.split(' ').map((digits) => `#${digits}`);
const scaleOf = (list: string): [number, string][] =>
  colorsIn(list).map((color, i, all) => [i / (all.length - 1), color]);

const VIVID = {
  colorway: '636efa ef553b 00cc96 ab63fa ffa15a 19d3f3 ff6692 b6e880 ff97ff fecb52',
  sequential: '0d0887 46039f 7201a8 9c179e bd3786 d8576b ed7953 fb9f3a fdca26 f0f921',
  diverging: '8e0152 c51b7d de77ae f1b6da fde0ef f7f7f7 e6f5d0 b8e186 7fbc41 4d9221 276419',
};
const PLAIN = {
  colorway: '1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b e377c2 7f7f7f bcbd22 17becf',
  sequential: '440154 482878 3e4989 31688e 26828e 1f9e89 35b779 6ece58 b5de2b fde725',
  diverging: '67001f b2182b d6604d f4a582 fddbc7 f7f7f7 d1e5f0 92c5de 4393c3 2166ac 053061',
};

/** `colors` are those of text, paper, plot area, grid and axis lines. A `plain` look has axis lines and no grid. */
function named(name: string, colors: string, plain = false, layout?: Attributes, data?: Attributes): NamedTemplate {
  const [color, paper, background, gridcolor, linecolor] = colorsIn(colors);
  const palette = plain ? PLAIN : VIVID;
  const sequential = scaleOf(palette.sequential);
  const ticks = plain ? 'outside' : '';
  const colorbar = { outlinewidth: +plain, ticks, ...(plain && { tickcolor: color }) };
  const lines = { gridcolor, linecolor, ticks, ...(plain && { showgrid: false, showline: true }) };
  const zero = plain ? { zeroline: false, zerolinecolor: color } : { zerolinecolor: gridcolor, zerolinewidth: 2 };
  const axis = { ...lines, ...zero, automargin: true, title: { standoff: 15 } };
  const polarAxis = plain ? lines : { ...lines, gridcolor: linecolor };
  const wall = { showbackground: true, backgroundcolor: background, gridwidth: 2, zerolinecolor: linecolor };
  const sceneAxis = plain ? { ...wall, ...lines, ...zero } : { ...wall, ...polarAxis };
  const pattern = { fillmode: 'overlay', size: 10, solidity: 0.2 };
  const marker = { line: { color: background, width: 0.5 }, pattern };
  const [points, cells] = [[{ marker: { colorbar } }], [{ colorbar, colorscale: sequential }]];
  const template = {
    layout: {
      font: { color },
      paper_bgcolor: paper,
      plot_bgcolor: background,
      colorway: colorsIn(palette.colorway),
      colorscale: { sequential, sequentialminus: sequential, diverging: scaleOf(palette.diverging) },
      coloraxis: { colorbar },
      autotypenumbers: 'strict',
      hoverlabel: { align: 'left' },
      title: { x: 0.05 },
      xaxis: axis,
      yaxis: axis,
      polar: { bgcolor: background, angularaxis: polarAxis, radialaxis: polarAxis },
      scene: { xaxis: sceneAxis, yaxis: sceneAxis, zaxis: sceneAxis },
      annotationdefaults: { arrowhead: 0, arrowwidth: 1, ...(!plain && { arrowcolor: color }) },
      shapedefaults: plain ? { fillcolor: 'black', line: { width: 0 }, opacity: 0.3 } : { line: { color } },
      ...layout,
    },
    data: {
      bar: [{ error_x: { color }, error_y: { color }, marker }],
      barpolar: [{ marker }],
      histogram: [{ marker: plain ? { line: { color: paper, width: 0.6 } } : { pattern } }],
      pie: [{ automargin: true }],
      scatter: points,
      scattergl: points,
      scatterpolar: points,
      scatterpolargl: points,
      scatter3d: [{ line: { colorbar }, marker: { colorbar } }],
      mesh3d: [{ colorbar }],
      surface: cells,
      heatmap: cells,
      contour: cells,
      histogram2d: cells,
      histogram2dcontour: cells,
      ...data,
    },
  };
  return { kind: 'template', name, template };
}

const darkPoints = [{ marker: { line: { color: '#283442' } } }];

export const plotlyTemplate = named('plotly', '2a3f5f fff e5ecf6 fff fff');
export const whiteTemplate = named('plotly_white', '2a3f5f fff fff ebf0f8 ebf0f8');
export const simpleTemplate = named('simple_white', '242424 fff fff e8e8e8 242424', true);
export const darkTemplate = named(
  'plotly_dark',
  'f2f5fa 111 111 283442 506784',
  false,
  {
    sliderdefaults: { bgcolor: '#c8d4e3', bordercolor: '#111', borderwidth: 1, tickwidth: 0 },
    updatemenudefaults: { bgcolor: '#506784', borderwidth: 0 },
  },
  { scatter: darkPoints, scattergl: darkPoints },
);

export const bundling = 'script';
