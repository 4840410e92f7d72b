import {
  accepted,
  anything,
  boolean,
  choice,
  derived,
  flags,
  notDrawn,
  number,
  oneOf,
  or,
  type Resolved,
  string,
} from './attribute.js';

const edit = boolean(derived);

export const configAttributes = {
  staticPlot: boolean(false),
  editable: boolean(false),
  /** Each follows `editable` unless it is set. */
  edits: {
    annotationPosition: edit,
    annotationTail: edit,
    annotationText: edit,
    axisTitleText: edit,
    colorbarPosition: edit,
    colorbarTitleText: edit,
    legendPosition: edit,
    legendText: edit,
    shapePosition: edit,
    titleText: edit,
  },
  snap: boolean(true),
  /** False stops every request that a figure can cause: images, GeoJSON, borders, map styles and tiles. */
  loadImages: boolean(true),
  scrollZoom: or(flags('cartesian|gl3d|geo|map|mapbox', derived), [false, true], 'default'),
  doubleClick: or(choice('reset+autosize|reset|autosize'), [false]),
  doubleClickDelay: number(300, 0),
  showAxisDragHandles: boolean(true),
  displayModeBar: oneOf(['hover', true, false], 'hover'),
  modeBarButtons: anything(),
  modeBarButtonsToAdd: anything(),
  modeBarButtonsToRemove: anything(),
  toImageButtonOptions: {
    format: choice('png|svg|jpeg|webp'),
    filename: string('newplot'),
    width: number(undefined, 1),
    height: number(undefined, 1),
    scale: number(1, 0),
  },
  /** `(points) => content`: text, a node or a Lit template for the hover label. */
  tooltip: anything(),
  locale: string(),
  locales: anything(),
  dictionaries: anything(),
  /** Whether a selection's outline can be moved and resized. */
  editSelection: boolean(true),
  /** Each of these asks for what the element does anyway, or is read by the plugin that it is for. */
  ...accepted('responsive|autosizable|typesetMath|topojsonURL|mapboxAccessToken'),
  /** These ask for Plotly's logo, links, hints and logs, which the element never has. */
  ...accepted('displaylogo|showTips|displayNotifier|linkText|sendData|plotlyServerURL|logging'),
  ...notDrawn('fillFrame|watermark|showLink|showSources|showSendToCloud|showEditInChartStudio', false),
  ...notDrawn('frameMargins|queueLength|notifyOnLogging', 0),
  ...notDrawn('plotGlPixelRatio', 2),
  ...notDrawn('setBackground', 'transparent'),
  ...notDrawn('showAxisRangeEntryBoxes', false),
};

export type ResolvedConfig = Resolved<typeof configAttributes>;
