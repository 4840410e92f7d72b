// How far a figure can go. Each is well above real use; past one, that part is refused with a problem.

/** Levels of objects and lists in a figure, and steps in a path. */
export const MAX_NESTING = 64;
/** How far past the end of a list a change may write. */
export const MAX_INDEX_GAP = 1000;
/** Values taken from an iterable or an array-like. Arrays and typed arrays are used in place and have no limit. */
export const MAX_COPIED_VALUES = 20_000_000;
/** Objects and lists in a figure, data arrays aside. */
export const MAX_FIGURE_PARTS = 2_000_000;
/** Bytes or characters of a figure's JSON. */
export const MAX_FILE_SIZE = 500_000_000;
/** Traces in one figure. */
export const MAX_TRACES = 20_000;
/** Cartesian and polar subplots in one figure. */
export const MAX_SUBPLOTS = 1000;
/** Items of one list, such as `annotations` or a slider's `steps`. */
export const MAX_LIST_ITEMS = 20_000;
/** Pixels of `layout.width` and of `layout.height`, and along one side of an encoded image. */
export const MAX_SIDE = 200_000;
/** Characters that one label shows. */
export const MAX_TEXT_LENGTH = 20_000;
/** Pixels of one canvas, of an exported image, and of an image in a data URL. */
export const MAX_CANVAS_PIXELS = 100_000_000;
/** Ticks on one axis. */
export const MAX_TICKS = 5000;
/** Gaps that `rangebreaks` makes in one range. */
export const MAX_BREAKS = 100_000;
/** Rows, and columns, of `layout.grid`. */
export const MAX_GRID_SIZE = 1000;
/** Milliseconds for one frame or transition: the most that a timer can wait. */
export const MAX_TIMER = 2 ** 31 - 1;
/** Bins along one axis of a histogram. */
export const MAX_BINS = 1_000_000;
/** Cells of a heatmap, and pixels of an image trace. */
export const MAX_CELLS = 50_000_000;
/** Cells of a grid that is worked out and not just given: from bins, from scattered values, or by filling gaps. */
export const MAX_DERIVED_CELLS = 4_000_000;
/** Cells with text that are in view. */
export const MAX_CELL_LABELS = 20_000;
/** Slices of one pie or funnel area, and items of one hierarchy. */
export const MAX_SLICES = 20_000;
export const MAX_BRANCHES = 200_000;
/** Levels of a contour plot. */
export const MAX_LEVELS = 1000;
/** Places at which the density of one violin is worked out. */
export const MAX_DENSITY_STEPS = 40_000;
/** Points of a shape's path. */
export const MAX_PATH_POINTS = 200_000;
/** Points of a path that each have a handle. A longer path moves only as a whole. */
export const MAX_VERTEX_HANDLES = 2000;
/** Bytes of a CSV or TSV file. */
export const MAX_TABLE_SIZE = 250_000_000;
/** Columns of such a file, and its rows times its columns. */
export const MAX_TABLE_COLUMNS = 10_000;
export const MAX_TABLE_CELLS = 60_000_000;

/** The milliseconds that `updateComplete` and an export wait for images and other assets. */
export const MAX_ASSET_WAIT = 10_000;
