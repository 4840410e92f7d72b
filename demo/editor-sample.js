// A made-up table of a café's sales, and a figure that names its columns.
const response = await fetch('tables/cafe.csv');

export const { columns } = await PlotEditor.readTable(await response.arrayBuffer());

export const saved = {
  data: ['Coffee', 'Tea', 'Lemonade'].map((name) => ({ type: 'bar', name, xsrc: 'Month', ysrc: name })),
  layout: { title: { text: 'Drinks sold in 2025' }, yaxis: { title: { text: 'Cups' } } },
  config: { edits: { annotationPosition: true, annotationTail: true, legendPosition: true } },
};

export const figure = PlotEditor.dereference(saved, columns);
