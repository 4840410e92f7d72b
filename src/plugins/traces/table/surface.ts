// A table as HTML, which scrolls, whose text can be selected, and which a screen reader reads as a table.
import {
  type Box,
  casedText,
  type Control,
  cssColor,
  cssDecoration,
  cssFont,
  cssShadow,
  type Font,
  LINE_HEIGHT,
  readRichText,
  type Run,
  type Surface,
  type SurfaceContent,
} from '../../../entries/plugin.js';
import type { Sorting } from './columns.js';
import { type Cell, pageFrom, type Row, type TableLayout } from './layout.js';

export interface TableContent {
  layout: TableLayout;
  label: string;
  sorting?: Sorting;
  /** Of each heading, from the left. A static plot has none. */
  controls: (Control | undefined)[];
}

/** What lies at a pixel. */
export interface PickedCell {
  row: number;
  column: number;
  box: Box;
}

/** The surface reaches this far past the table's sides and top, for the outer lines and for a scroll bar. */
export const RIM = { around: 2, scrollBar: 12 };

type Styles = Record<string, string | undefined>;

function create(tag: string, styles: Styles, attributes: Record<string, unknown> = {}): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value ?? '');
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, `${value}`);
  return element;
}

const px = (length: number): string => `${length}px`;

const fontStyles = (font: Font): Styles => ({
  font: cssFont(font),
  color: cssColor(font.color),
  'text-decoration': cssDecoration(font),
  'text-shadow': cssShadow(font),
});

function runNode(run: Run, font: Font): Node | string {
  if (run.font === font && !run.link) return casedText(run);
  const styles = { ...fontStyles(run.font), 'line-height': '0', 'vertical-align': px(run.rise) };
  const element = run.link ? create('a', styles, { ...run.link, rel: 'noopener noreferrer' }) : create('span', styles);
  element.append(casedText(run));
  return element;
}

/** The first rows, which the estimate of all rows' height is taken from. */
const SAMPLE = 50;

/** `sample` has the heights of the first rows. */
function estimatedTops(sample: number[], rows: number): Float64Array<ArrayBuffer> {
  const tops = new Float64Array(rows + 1);
  sample.forEach((height, place) => (tops[place + 1] = tops[place] + height));
  const usual = tops[sample.length] / sample.length;
  for (let place = sample.length; place < rows; place++) tops[place + 1] = tops[place] + usual;
  return tops;
}

class TableSurface implements Surface<TableContent> {
  // Inside the chart's `application`, only a document lets a screen reader use its own keys for tables.
  readonly element = create(
    'div',
    {
      overflow: 'hidden auto',
      'overflow-anchor': 'none',
      'scrollbar-width': 'thin',
      'pointer-events': 'auto',
      'user-select': 'text',
      '-webkit-user-select': 'text',
    },
    { role: 'document', tabindex: 0, 'data-own-input': '' },
  );
  readonly #head = create(
    'thead',
    { display: 'block', position: 'sticky', top: '0', 'z-index': '1' },
    { role: 'rowgroup' },
  );
  readonly #body = create('tbody', { display: 'block', position: 'relative' }, { role: 'rowgroup' });
  readonly #table = create('table', { display: 'block', 'margin-left': px(RIM.around) }, { role: 'table' });
  #content?: TableContent;
  /** The top of each row and, last, the bottom of all. A row that has never been shown has an estimated height. */
  #tops = new Float64Array(1);
  /** The rows that have elements, by their place. */
  readonly #shown = new Map<number, { row: Row; element: HTMLElement }>();

  constructor() {
    this.#table.append(this.#head, this.#body);
    this.element.append(this.#table);
    this.element.addEventListener('scroll', () => this.#showRows(), { passive: true });
  }

  paint({ data }: SurfaceContent<TableContent>): void {
    const { layout, label } = (this.#content = data);
    const { header, rows, rowAt } = layout;
    const sample = Array.from({ length: Math.min(rows, SAMPLE) }, (_, place) => rowAt(place).height);
    this.#tops = estimatedTops(sample, rows);
    for (const element of [this.element, this.#table]) element.setAttribute('aria-label', label);
    this.#table.setAttribute('aria-rowcount', `${header.length + rows}`);
    this.#head.style.paddingTop = px(RIM.around);
    this.#head.replaceChildren(...header.map((row, i) => this.#rowElement(row, i, true)));
    this.#shown.clear();
    this.#body.replaceChildren();
    this.#body.style.height = px(this.#tops[rows]);
    this.#showRows();
  }

  #cellElement(cell: Cell, height: number, isHeading: boolean): HTMLElement {
    const { column, text, font, lineWidth } = cell;
    const [left, right] = [column.x, column.x + column.width].map((x) => Math.round(x - lineWidth / 2));
    const element = create(
      isHeading ? 'th' : 'td',
      {
        position: 'absolute',
        'box-sizing': 'border-box',
        padding: '0',
        left: px(left),
        top: px(-lineWidth / 2),
        width: px(right - left + lineWidth),
        height: px(height + lineWidth),
        border: `${px(lineWidth)} solid ${cssColor(cell.lineColor)}`,
        background: cssColor(cell.fill),
        'overflow-x': 'clip',
      },
      { role: isHeading ? 'columnheader' : 'cell' },
    );
    const line = (this.#content as TableContent).layout.measure('x', font);
    const baseline = (LINE_HEIGHT * font.size - line.height) / 2 + line.ascent;
    const words = create('div', {
      ...fontStyles(font),
      position: 'absolute',
      left: px(column.x + cell.left - left - lineWidth),
      top: px(cell.baseline - baseline - lineWidth / 2),
      'line-height': `${LINE_HEIGHT}`,
      'white-space': 'pre',
      'text-align': 'left',
    });
    readRichText(text, font).forEach((runs, i) =>
      words.append(i ? '\n' : '', ...runs.map((run) => runNode(run, font))),
    );
    words.normalize();
    element.append(words);
    return element;
  }

  /** Makes a heading the control that sorts and moves its column. */
  #enable(heading: HTMLElement, place: number, isLast: boolean): void {
    const { layout, controls, sorting } = this.#content as TableContent;
    const control = controls[place];
    if (!control) return;
    heading.dataset.control = control.id;
    Object.assign(heading.style, { cursor: control.cursor, userSelect: 'none' });
    if (!isLast) return;
    heading.tabIndex = 0;
    if (sorting?.column !== layout.columns[place].index) return;
    heading.setAttribute('aria-sort', sorting.descending ? 'descending' : 'ascending');
    const arrow = create('span', {
      position: 'absolute',
      right: '3px',
      top: 'calc(50% - 3px)',
      width: '8px',
      height: '6px',
      background: cssColor(layout.header[layout.header.length - 1].cells[place].font.color),
      'clip-path': sorting.descending ? 'polygon(0 0,100% 0,50% 100%)' : 'polygon(50% 0,100% 100%,0 100%)',
    });
    heading.append(arrow);
  }

  #rowElement({ cells, height }: Row, number: number, isHeader: boolean): HTMLElement {
    const { header, box } = (this.#content as TableContent).layout;
    const element = create(
      'tr',
      { display: 'block', position: isHeader ? 'relative' : 'absolute', width: px(box.width), height: px(height) },
      { role: 'row', 'aria-rowindex': number + 1 },
    );
    cells.forEach((cell, place) => {
      const child = element.appendChild(this.#cellElement(cell, height, isHeader));
      if (isHeader) this.#enable(child, place, number === header.length - 1);
    });
    return element;
  }

  /** The place of the row at a depth under the header. */
  #placeAt(depth: number): number {
    let [low, high] = [0, this.#tops.length - 2];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#tops[middle] <= depth) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Gives elements to the rows in view and to a page more. A row that stays keeps its element, and its selection. */
  #showRows(): void {
    if (!this.#content) return;
    const { layout } = this.#content;
    const [tops, { scrollTop }] = [this.#tops, this.element];
    const top = this.#placeAt(scrollTop);
    const within = scrollTop - tops[top];
    const inView = pageFrom(layout, top);
    const first = Math.max(0, top - (inView.length >> 1));
    // Most tables are never scrolled, so at the top a few spare rows do.
    const count = Math.ceil((scrollTop ? 2 : 1.2) * inView.length);
    const end = Math.min(layout.rows, Math.max(top + inView.length + 1, first + count));
    for (const [place, { element }] of this.#shown) {
      if (place >= first && place < end) continue;
      element.remove();
      this.#shown.delete(place);
    }
    const oldEnd = tops[end];
    let previous: HTMLElement | undefined;
    for (let place = first; place < end; place++) {
      let shown = this.#shown.get(place);
      if (!shown) {
        const row = inView[place - top] ?? layout.rowAt(place);
        this.#shown.set(place, (shown = { row, element: this.#rowElement(row, layout.header.length + place, false) }));
        if (previous) previous.after(shown.element);
        else this.#body.prepend(shown.element);
      }
      shown.element.style.top = px(tops[place]);
      tops[place + 1] = tops[place] + shown.row.height;
      previous = shown.element;
    }
    const grown = tops[end] - oldEnd;
    if (grown) for (let place = end + 1; place < tops.length; place++) tops[place] += grown;
    this.#body.style.height = px(tops[layout.rows]);
    // Rows above the view have now taken their true heights, which must not move what is in view.
    if (Math.abs(tops[top] + within - scrollTop) >= 1) this.element.scrollTop = tops[top] + within;
  }

  pick(x: number, y: number): PickedCell | undefined {
    if (!this.#content) return undefined;
    const { box, headerHeight, columns } = this.#content.layout;
    const column = columns.find((each) => x >= box.x + each.x && x < box.x + each.x + each.width);
    const origin = box.y + headerHeight - this.element.scrollTop;
    const place = this.#placeAt(y - origin);
    const row = this.#shown.get(place)?.row;
    const bottom = Math.min(box.y + box.height, origin + this.#tops[place + 1]);
    if (!column || !row || y < box.y + headerHeight || y > bottom) return undefined;
    const cellBox = { x: box.x + column.x, y: origin + this.#tops[place], width: column.width, height: row.height };
    return { row: row.index, column: column.index, box: cellBox };
  }

  free(): void {
    this.#content = undefined;
    this.#shown.clear();
    this.element.remove();
  }
}

export const tableSurface = (): Surface<TableContent> => new TableSurface();
