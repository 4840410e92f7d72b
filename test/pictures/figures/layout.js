// Axes, components and templates. All data is made up.
const line = { x: [1, 2, 3, 4], y: [2, 5, 3, 6] };
const other = { x: [1, 2, 3, 4], y: [40, 10, 30, 20] };
const months = ['2024-01-01', '2024-04-01', '2024-07-01', '2024-10-01', '2025-01-01'];
const dated = { x: months, y: [3, 1, 4, 1, 5] };
const hours = Array.from({ length: 96 }, (_, i) => new Date(Date.UTC(2024, 2, 29, i)).toISOString());
const hourly = { x: hours, y: hours.map((_, i) => i % 7), mode: 'lines' };
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=';

export default {
  'spike lines': {
    data: [line],
    layout: {
      hoverdistance: -1,
      xaxis: { showspikes: true, spikemode: 'across+marker' },
      yaxis: { showspikes: true, spikecolor: 'red', spikedash: 'dot' },
    },
    hover: { x: 270, y: 170 },
  },
  'unified spike': { data: [line, other], layout: { hovermode: 'x unified' }, hover: { x: 270, y: 170 } },
  ticklabelindex: {
    data: [dated],
    layout: {
      xaxis: {
        dtick: 'M12',
        ticklabelindex: -1,
        ticklabelmode: 'period',
        tickformat: 'Q%q %Y',
        minor: { dtick: 'M3', ticks: 'outside' },
      },
    },
  },
  'date formats': {
    data: [dated, { ...dated, xaxis: 'x2', yaxis: 'y2' }],
    layout: {
      grid: { rows: 2, columns: 1, pattern: 'independent' },
      xaxis: { tickformat: '%a %e %b %y, week %V of %G' },
      xaxis2: { tickformat: 'H%h %j %-d/%m %I%p %2f' },
    },
  },
  'log axis with minor ticks': {
    data: [{ y: [0.3, 20, 900] }],
    layout: { yaxis: { type: 'log', minor: { ticks: 'inside', showgrid: true }, mirror: 'ticks', showline: true } },
  },
  'two levels of categories': {
    data: [
      {
        type: 'bar',
        x: [
          ['a', 'a', 'b', 'b'],
          ['one', 'two', 'one', 'two'],
        ],
        y: [1, 2, 3, 4],
      },
    ],
  },
  'categories by total': {
    data: [1, 2].map((k) => ({ type: 'bar', x: ['a', 'b', 'c'], y: [k, 3 * k, 2 * k] })),
    layout: { barmode: 'stack', xaxis: { categoryorder: 'total descending' } },
  },
  'labels inside': {
    data: [line],
    layout: {
      xaxis: { ticklabelposition: 'inside' },
      yaxis: { ticklabelposition: 'inside top', title: { text: 'Up' } },
    },
  },
  'overlaid and shifted axes': {
    data: [line, { ...other, yaxis: 'y2' }, { ...other, y: [1e6, 3e6, 2e6, 0], yaxis: 'y3' }],
    layout: {
      yaxis2: { overlaying: 'y', side: 'right', title: { text: 'Second' } },
      yaxis3: { overlaying: 'y', anchor: 'free', autoshift: true, showline: true, title: { text: 'Third' } },
    },
  },
  'grid with matching axes': {
    data: [
      line,
      { ...other, xaxis: 'x2' },
      { ...other, yaxis: 'y2' },
      { type: 'pie', values: [1, 2], domain: { row: 1, column: 1 } },
    ],
    layout: { grid: { rows: 2, columns: 2 }, xaxis2: { matches: 'x' } },
  },
  'equal scales': { data: [line], layout: { yaxis: { scaleanchor: 'x' }, xaxis: { constrain: 'domain' } } },
  'time zone with breaks': {
    data: [hourly],
    layout: { xaxis: { timezone: 'Europe/Paris', rangebreaks: [{ pattern: 'hour', bounds: [20, 6] }] } },
  },
  'visible range': { data: [line], layout: { xaxis: { range: [0.5, 2.5] }, yaxis: { autorange: 'visible' } } },
  'range slider and selector': {
    data: [dated],
    layout: {
      xaxis: {
        title: { text: 'Month' },
        range: months.slice(1, 3),
        rangeslider: { yaxis: { rangemode: 'auto' } },
        rangeselector: { buttons: [{ count: 3 }, { step: 'year', stepmode: 'todate' }, { step: 'all' }] },
      },
    },
  },
  'sliders and menus': {
    data: [line],
    layout: {
      sliders: [
        {
          currentvalue: { prefix: 'Width: ' },
          steps: [1, 2, 4].map((width) => ({ label: `${width}`, args: ['line.width', width] })),
        },
      ],
      updatemenus: [
        { buttons: ['lines', 'markers'].map((mode) => ({ label: mode, args: ['mode', mode] })) },
        { type: 'buttons', y: 0.6, bindto: 'layout.font.size', buttons: [{ value: 9 }, { value: 12 }] },
      ],
    },
  },
  'legend groups': {
    data: ['a', 'a', 'b'].map((legendgroup, i) => ({
      y: [i, 2 * i],
      legendgroup,
      legendgrouptitle: { text: legendgroup },
      visible: i !== 1 || 'legendonly',
    })),
    layout: {
      legend: { orientation: 'h', title: { text: 'Groups' } },
      title: { text: 'Title', subtitle: { text: 'and <i>more</i>' } },
    },
  },
  'colour bar on top': {
    data: [{ ...line, marker: { color: line.y, coloraxis: 'coloraxis' } }],
    layout: {
      title: { text: 'Clear of it' },
      coloraxis: { colorscale: 'Viridis', colorbar: { orientation: 'h', title: { text: 'Height' } } },
    },
  },
  'shapes, annotations and images': {
    data: [line],
    layout: {
      shapes: [
        { type: 'circle', x0: 1, x1: 2, y0: 2, y1: 4, layer: 'below', fillcolor: 'gold', showlegend: true },
        { type: 'line', x0: 2, x1: 5, y0: 1, y1: 3, editable: true, label: { texttemplate: '%{slope:.2f}' } },
        { path: 'M3,4L4,5Q4,4 3.5,3.5Z' },
      ],
      annotations: [
        { x: 2, y: 5, text: 'Peak', arrowhead: 2 },
        { xref: 'paper', yref: 'paper', x: 1, y: 0, text: 'Source', showarrow: false, textangle: -20 },
      ],
      images: [{ source: PIXEL, x: 0.1, y: 1, sizex: 0.1, sizey: 0.1 }],
      selections: [{ x0: 1.5, x1: 3.5, y0: 2.5, y1: 5.5 }],
    },
  },
  'editable titles': { data: [line, other], config: { editable: true } },
  'dark template': { data: [line, { type: 'bar', ...line }], layout: { template: 'plotly_dark' } },
  'unknown type': { data: [line, { type: 'scater' }] },
};
