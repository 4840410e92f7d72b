// `plot-figure/plugin`: what a plugin is written with. The built-in plugins import nothing else of the package.
export { isTypedArray } from '../core/data/binary.js';
export { DataCache } from '../core/data/cache.js';
export {
  contrast,
  cssColor,
  DARK,
  formatColor,
  isDark,
  LIGHT,
  lighten,
  mix,
  opacityOf,
  over,
  parseColor,
  type Rgba,
  TRANSPARENT,
  withOpacity,
} from '../core/data/color.js';
export { type Column, columnOf, eachBlock, lowestPositive, numbersOf, tabulate } from '../core/data/column.js';
export { addMonths, DAY, formatDate, HOUR, MINUTE, parseDate, SECOND, startOfDay, WEEK } from '../core/data/dates.js';
export { doubtAbout } from '../core/data/doubts.js';
export { at, type Each, groupBy, isList, listOf, remembering, sameItems, single } from '../core/data/each.js';
export { evenSteps } from '../core/data/even-steps.js';
export { bytesIn, imageSize, isTooLarge } from '../core/data/image-size.js';
export {
  MAX_BRANCHES,
  MAX_BREAKS,
  MAX_CANVAS_PIXELS,
  MAX_CELL_LABELS,
  MAX_CELLS,
  MAX_DENSITY_STEPS,
  MAX_DERIVED_CELLS,
  MAX_LEVELS,
  MAX_NESTING,
  MAX_SLICES,
  MAX_VERTEX_HANDLES,
} from '../core/data/limits.js';
export { clamp, isBounded, meantItem, modulo, RADIANS, toNumber } from '../core/data/number.js';
export { OnDemand } from '../core/data/on-demand.js';
export { extremesOf, indexFrom } from '../core/data/search.js';
export { isDataArray, type Values } from '../core/data/values.js';
export { type Binding, declaredBindings, figurePath } from '../core/figure/bindings.js';
export { applyChanges, set, splice, unset } from '../core/figure/changes.js';
export { equal, isPlainObject, keysOf, own } from '../core/figure/equal.js';
export { findText } from '../core/figure/find-text.js';
export { looksLikeFrame } from '../core/figure/frames.js';
export { nestedAt, overlay } from '../core/figure/overlay.js';
export { formatPath, getAt, parsePath } from '../core/figure/path.js';
export type { TraceIndices } from '../core/figure/trace-edits.js';
export type { Attributes, Change, Figure, Report, Source } from '../core/figure/types.js';
export { relayout, relayoutEntries, restyleEntries, writeValues } from '../core/figure/updates.js';
export type { ViewAttributes } from '../core/figure/view-baseline.js';
export { type Locale, msg } from '../core/i18n/locale.js';
export {
  anchorShare,
  autoAnchorShare,
  boxBetween,
  boxMark,
  boxPath,
  centreOf,
  contains,
  dashLengths,
  grow,
  insidePolygon,
  polylinePath,
  round,
  sameBox,
} from '../core/scene/geometry.js';
export {
  BAND,
  type Box,
  type Control,
  type Gradient,
  type GroupMark,
  type ImageMark,
  type Layer,
  type LineMark,
  type Mark,
  type Paint,
  type PathMark,
  type Pattern,
  type PixelMap,
  type Placement,
  type RasterMark,
  type RectsMark,
  type Scene,
  type Stroke,
  type SymbolsMark,
  type TextMark,
} from '../core/scene/marks.js';
export { hasPattern, patternPaint } from '../core/scene/patterns.js';
export { surfaceStatus, type TellingSurface } from '../core/scene/surface-status.js';
export type { Surface, SurfaceContent, SurfaceType } from '../core/scene/surface.js';
export { SYMBOL_KEYS, symbolOf } from '../core/scene/symbols.js';
export {
  accepted,
  angle,
  anything,
  Attribute,
  boolean,
  choice,
  color,
  colors,
  colorscale,
  type ColorStops,
  data,
  derived,
  flags,
  format,
  type Formatter,
  fraction,
  integer,
  type Kind,
  list,
  longString,
  notDrawn,
  number,
  numbered,
  oneOf,
  opacity,
  or,
  perPoint,
  reference,
  type Resolved,
  type Schema,
  type Stage,
  string,
  style,
  tuple,
} from '../core/schema/attribute.js';
export { readColorStops } from '../core/schema/color-stops.js';
export {
  cColorScale,
  type ColorScaleSettings,
  dash,
  type Domain,
  domainAttributes,
  hasFlag,
  pattern,
  type PatternSettings,
  zColorScale,
} from '../core/schema/common.js';
export { configAttributes } from '../core/schema/config.js';
export { font, type Font, fontAt, inheritFont, pointFont } from '../core/schema/font.js';
export type { Grid } from '../core/schema/grid.js';
export { backdropOf, inkOn } from '../core/schema/ink.js';
export type { ResolvedLayout, TraceLayout } from '../core/schema/layout.js';
export { nodeOf, objectOr, resolveObject } from '../core/schema/resolve.js';
export { didYouMean, quote } from '../core/schema/spelling.js';
export { hoverinfo, legendEntry, type ResolvedTrace, traceAttributes } from '../core/schema/trace.js';
export {
  ALIGN_SHARE,
  CAP_HEIGHT,
  INK_ABOVE,
  INK_BELOW,
  LINE_HEIGHT,
  type Measure,
  MID_HEIGHT,
  placeText,
  type PointLabel,
  TEXT_PAD,
  type TextSize,
} from '../core/text/metrics.js';
export { casedText, plainText, readRichText, type Run } from '../core/text/rich-text.js';
export { fillMeta, fillPlaceholders, fillTitle, lookUpIn } from '../core/text/template.js';
export { type Asset, assetAt, type AssetRequest, type Assets, type AssetServices } from '../engine/assets.js';
export type { Axis, AxisType, Breaks, Extent, Extreme, TimeZone, Units } from '../engine/axis-types.js';
export { colorAlong, type ColorBands, type ColorScale, type ColorUse } from '../engine/color-scales.js';
export {
  type BreakableAxis,
  type Choice,
  type Component,
  defineComponent,
  type ExtraLegendEntry,
  type LayoutDefaults,
  type LayoutPart,
  type MarginRequest,
} from '../engine/component.js';
export { traceContext } from '../engine/context.js';
export {
  type AxisHoverLook,
  type Coordinates,
  defineCoordinates,
  type Region,
  type ViewStep,
} from '../engine/coordinates.js';
export { HIGHLIGHT } from '../engine/draw.js';
export type { ChartKind, EditorHints, FieldFacts, FieldHint, FieldRule } from '../engine/editor-hints.js';
export {
  ACTIVE_SHAPE,
  ARROWS,
  type Behaviour,
  type ChartAccess,
  type Drag,
  type GestureContext,
  type Magnification,
  type Measurement,
  type Modifiers,
  type Pointer,
  type ToolButton,
  type Zone,
} from '../engine/gestures.js';
export { type GridSpans, resolveGrid, spanOr } from '../engine/grid.js';
export { guarded, messageOf } from '../engine/guard.js';
export { askComponents, askParts } from '../engine/parts.js';
export type {
  ArrangingPlot,
  CalculatedPlot,
  Drawing,
  DrawingPlot,
  FramingPlot,
  MakeControl,
  PartStates,
  Plot,
  Prepared,
  ResolvedPlot,
  SettledPlot,
  Surroundings,
  Workspace,
} from '../engine/plot.js';
export { type ChartPlugin, defineTemplate, type NamedTemplate, type Triggers } from '../engine/plugin.js';
export { fillTemplate, itemOf } from '../engine/point-template.js';
export type { FoundPoint, Hit, Hovered, HoverQuery, PointRecord } from '../engine/points.js';
export { readResolved } from '../engine/read-resolved.js';
export { pointsIn } from '../engine/selected-points.js';
export {
  type CalculatedSeries,
  type DerivedTrace,
  liesOn,
  type ListedSeries,
  type MaybePlacedSeries,
  type ResolvedSeries,
  type ScaledSeries,
  type Series,
  type SubplotFrame,
  type UnplacedSeries,
} from '../engine/series.js';
export { layersElsewhere } from '../engine/trace-layers.js';
export {
  type Arrangement,
  defineTrace,
  type DrawContext,
  type LegendItem,
  LEVEL,
  type MarksContext,
  type Span,
  type TraceContext,
  type TraceDefaults,
  type TraceMarks,
  type TraceOf,
  type TraceType,
} from '../engine/trace-type.js';
export {
  labelPlaceAttributes,
  markAttributes,
  markDefaults,
  rangeAttributes,
  tickAttributes,
  tickDefaults,
  type TickSettings,
  unitAttributes,
} from '../kit/axes/attributes.js';
export { autoType } from '../kit/axes/auto-type.js';
export { type AxisUser, reorderedUnits, unitDefaults, unitsFor } from '../kit/axes/axis-users.js';
export { makeAxis } from '../kit/axes/axis.js';
export { axisName, cartesianAttributes, type CartesianFrame, frameBetween } from '../kit/axes/cartesian-frame.js';
export { extentOf, joinExtents, type Room } from '../kit/axes/extent.js';
export { decimalsFor, exponentFor, formatAlone, formatNumber, PLAIN_STYLE } from '../kit/axes/format-number.js';
export { labelTicks, type Tick } from '../kit/axes/labels.js';
export { positionsOnAxis } from '../kit/axes/positions.js';
export {
  type LinearRange,
  rangeDefaults,
  type RangeDemand,
  rangeEndsOf,
  rangeOf,
  SPARE_SHARE,
} from '../kit/axes/range.js';
export {
  arcPoints,
  cornersAround,
  pathThrough,
  type PixelPoint,
  reachAt,
  ringPath,
  roundTicks,
  spotAt,
  stroked,
} from '../kit/axes/round.js';
export { roundStep, roundUp, stepLength, valueAtStep, writeStep } from '../kit/axes/steps.js';
export {
  autoAngle,
  type AxisEdge,
  crispLines,
  linesAcross,
  placeTickLabels,
  textBoxOf,
  type TickLabel,
  tickMarks,
  withoutOverflow,
} from '../kit/axes/tick-marks.js';
export { commonSpacing, stepOf, type TickScale } from '../kit/axes/tick-scale.js';
export { type Ticks, ticksOf } from '../kit/axes/ticks.js';
export { zonedUnits, zoneNamed } from '../kit/axes/time-zone.js';
export { clearTitle, reachOf } from '../kit/axes/title.js';
export {
  byArray,
  continuousUnits,
  droppedValues,
  fromClock,
  fromLinear,
  hasCategories,
  mapPositions,
  rangeToLinear,
  toClock,
  toLinear,
} from '../kit/axes/units.js';
export {
  type Anchored,
  anchoredBox,
  anchoredMargins,
  anchorOf,
  dragAnchored,
  referenceBox,
} from '../kit/layout/anchored.js';
export { type Path, readPath, writePath } from '../kit/layout/data-path.js';
export { boxOfDomain, type DomainFrame, subplotIdsOf } from '../kit/layout/domain.js';
export { directionsOf, LEAST_BOX, spanning, within } from '../kit/layout/drag-box.js';
export { previewedDrag } from '../kit/layout/previewed-drag.js';
export { INVITATION_OPACITY, retypable, retype } from '../kit/layout/retype.js';
export { modeButton, panToolButton, resetButton, resetView, zoomToolButton } from '../kit/layout/tool-buttons.js';
export {
  binGroupInputs,
  binGroupOf,
  binGroupsOf,
  type BinnedSide,
  groupBins,
  wishesOf,
  withBinGroup,
} from '../kit/traces/bin-groups.js';
export { binAttributes, binLimits, binOf, type Bins, binsOfSamples, chooseBins } from '../kit/traces/bins.js';
export {
  amountsOf,
  colorAt,
  colorsOf,
  markerColorUses,
  type Selectable,
  selectedTextColor,
  selectionAttributes,
  selectionOf,
  withSelection,
} from '../kit/traces/colors.js';
export { errorAttributes, errorDefaults, type ErrorTrace } from '../kit/traces/error-attributes.js';
export { errorExtent, errorMarks, type Errors, errorsAround, labelErrors } from '../kit/traces/error-bars.js';
export { shapePiece } from '../kit/traces/line-shapes.js';
export { markerColor, markerDefaults, markerDiameters, markerPads, markersMark } from '../kit/traces/markers.js';
export { markerDistance, nearestPoint } from '../kit/traces/nearest.js';
export { fillHit, fillPaint, pointColor } from '../kit/traces/point-fills.js';
export { type Described, lineCount, pointTextMarks, templateAt, textAt } from '../kit/traces/point-text.js';
export {
  lineMark,
  modeHas,
  POINT_RULES,
  pointAttributes,
  pointDefaults,
  pointDiameters,
  pointsInside,
  type PointTrace,
} from '../kit/traces/points.js';
export {
  addPoint,
  confine,
  cutTo,
  emptyLine,
  FAR_PIXELS,
  joinPieces,
  piecesOf,
  type Polyline,
  reversedLine,
} from '../kit/traces/polyline.js';
export {
  alignToPeriods,
  byLetter,
  type CartesianTrace,
  columnExtent,
  describeXy,
  givenValueAt,
  type Letter,
  LETTERS,
  lettersOf,
  type Numbers,
  type Pair,
  placeCut,
  placePoints,
  pointCount,
  pointCountOf,
  readNumbers,
  slotAttributes,
  toPixels,
  xyAttributes,
  xyAxisData,
  type XyTrace,
} from '../kit/traces/positions.js';
export { leadingAxis, offsetGroupsOf, slotInputs, slotOf, spacingOf } from '../kit/traces/slots.js';
export { markerSwatch, pointLegend, swatchOutline } from '../kit/traces/swatches.js';
export { normalised, tally, tallyAttributes } from '../kit/traces/tally.js';
export { labelFont, templateAttributes } from '../kit/traces/text-attributes.js';
export { cssDecoration, cssFont, cssShadow } from '../render/fonts.js';
