// The panels for the look of the figure as a whole.
import { html } from 'lit';

export const generalPanel = html`
  <plot-panel group="Style" name="General">
    <plot-section name="Title">
      <plot-field attr="title.text" label="Title" control="rich-text"></plot-field>
      <plot-field attr="title.subtitle.text" label="Subtitle"></plot-field>
      <plot-field attr="title.x" label="Position" percent></plot-field>
      <plot-settings><plot-field attr="title.font" label="Font"></plot-field></plot-settings>
    </plot-section>
    <plot-section name="Style">
      <plot-field attr="template" label="Template" options="none|plotly|plotly_white|plotly_dark"></plot-field>
      <plot-field attr="colorway" label="Palette"></plot-field>
      <plot-field attr="paper_bgcolor" label="Background"></plot-field>
      <plot-field attr="plot_bgcolor" label="Plot area"></plot-field>
      <plot-field attr="font" label="Font"></plot-field>
    </plot-section>
    <plot-section name="Size"><plot-field attr="autosize" label="Size" control="size"></plot-field></plot-section>
    <plot-section name="Margins">
      <plot-field attr="margin.t" label="Top" unit="px"></plot-field>
      <plot-field attr="margin.b" label="Bottom" unit="px"></plot-field>
      <plot-field attr="margin.l" label="Left" unit="px"></plot-field>
      <plot-field attr="margin.r" label="Right" unit="px"></plot-field>
    </plot-section>
    <plot-section name="Tooltip">
      <plot-field attr="hovermode" label="Show"></plot-field>
      <plot-field attr="hoverlabel.bgcolor" label="Background"></plot-field>
      <plot-settings><plot-field attr="hoverlabel.font" label="Font"></plot-field></plot-settings>
    </plot-section>
  </plot-panel>
`;

/** For an item with `bgcolor`, `bordercolor` and `borderwidth`. */
export const boxFields = html`
  <plot-field attr="bgcolor" label="Background"></plot-field>
  <plot-field attr="bordercolor" label="Border colour"></plot-field>
  <plot-field attr="borderwidth" label="Border width" unit="px"></plot-field>
`;

/** For an item that is placed by a share of the plot area. */
export const placeSection = html`
  <plot-section name="Position">
    <plot-field attr="x" label="Horizontal" percent min="-50" max="150"></plot-field>
    <plot-field attr="xanchor" label="Anchor"></plot-field>
    <plot-field attr="y" label="Vertical" percent min="-50" max="150"></plot-field>
    <plot-field attr="yanchor" label="Anchor"></plot-field>
  </plot-section>
`;

const tickSections = html`
  <plot-section name="Labels">
    <plot-field attr="showticklabels" label="Show"></plot-field>
    <plot-field attr="tickformat" label="Format"></plot-field>
    <plot-field attr="tickprefix" label="Prefix"></plot-field>
    <plot-field attr="ticksuffix" label="Suffix"></plot-field>
    <plot-field attr="tickangle" label="Angle"></plot-field>
    <plot-settings><plot-field attr="tickfont" label="Font"></plot-field></plot-settings>
  </plot-section>
  <plot-section name="Ticks">
    <plot-field attr="tickmode" label="Type" options="auto|linear" control="radio"></plot-field>
    <plot-field attr="nticks" label="Count"></plot-field>
    <plot-field attr="dtick" label="Step"></plot-field>
    <plot-field attr="ticks" label="Position" control="radio"></plot-field>
    <plot-field attr="ticklen" label="Length" unit="px"></plot-field>
    <plot-field attr="tickcolor" label="Colour"></plot-field>
  </plot-section>
`;

export const axesPanel = html`
  <plot-panel group="Style" name="Axes" needs="data">
    <plot-axes>
      <plot-field attr="visible" label="Visible"></plot-field>
      <plot-section name="Title">
        <plot-field attr="title.text" label="Title" control="rich-text"></plot-field>
        <plot-settings><plot-field attr="title.font" label="Font"></plot-field></plot-settings>
      </plot-section>
      <plot-section name="Scale">
        <plot-field attr="type" label="Type" options="linear|log|date|category"></plot-field>
        <plot-field attr="autorange" label="Auto range" options="true|reversed|false" control="radio"></plot-field>
        <plot-field attr="range" label="Range"></plot-field>
        <plot-field
          attr="categoryorder"
          label="Sort"
          options="trace|category ascending|category descending|total ascending|total descending"
        ></plot-field>
        <plot-field attr="direction" label="Direction"></plot-field>
        <plot-field attr="rotation" label="Angle"></plot-field>
        <plot-field attr="rangeslider.visible" label="Range slider"></plot-field>
        <plot-field attr="rangeslider.thickness" label="Height" percent></plot-field>
      </plot-section>
      <plot-section name="Lines">
        <plot-field attr="showgrid" label="Grid"></plot-field>
        <plot-field attr="gridcolor" label="Grid colour"></plot-field>
        <plot-field attr="griddash" label="Style"></plot-field>
        <plot-field attr="showline" label="Axis line"></plot-field>
        <plot-field attr="linecolor" label="Line colour"></plot-field>
        <plot-field attr="linewidth" label="Width" unit="px"></plot-field>
        <plot-field attr="zeroline" label="Zero line"></plot-field>
        <plot-field attr="zerolinecolor" label="Zero line colour"></plot-field>
      </plot-section>
      ${tickSections}
    </plot-axes>
  </plot-panel>
`;

export const legendPanel = html`
  <plot-panel group="Style" name="Legend" needs="data">
    <plot-field attr="showlegend" label="Visible"></plot-field>
    <plot-scope path="layout.legend">
      <plot-field attr="title.text" label="Title"></plot-field>
      <plot-field attr="orientation" label="Orientation" control="radio"></plot-field>
      <plot-field attr="traceorder" label="Sort" options="normal|reversed" control="radio"></plot-field>
      ${placeSection}
      <plot-section name="Style"><plot-field attr="font" label="Font"></plot-field>${boxFields}</plot-section>
    </plot-scope>
  </plot-panel>
`;

export const colorbarsPanel = html`
  <plot-panel group="Style" name="Colour bars" needs="data">
    <plot-help label="A trace whose colours come from numbers has a colour bar."></plot-help>
    <plot-each of="colorscales">
      <plot-field attr="colorscale" label="Colour scale"></plot-field>
      <plot-field attr="reversescale" label="Reversed"></plot-field>
      <plot-field attr="cauto" label="Auto range"></plot-field>
      <plot-field attr="cmin" label="Minimum"></plot-field>
      <plot-field attr="cmax" label="Maximum"></plot-field>
      <plot-field attr="zauto" label="Auto range"></plot-field>
      <plot-field attr="zmin" label="Minimum"></plot-field>
      <plot-field attr="zmax" label="Maximum"></plot-field>
      <plot-field attr="showscale" label="Visible"></plot-field>
      <plot-scope path="colorbar">
        <plot-field attr="title.text" label="Title"></plot-field>
        <plot-field attr="orientation" label="Orientation" control="radio"></plot-field>
        <plot-field attr="len" label="Length" step="0.05"></plot-field>
        <plot-field attr="thickness" label="Width"></plot-field>
        ${placeSection} ${tickSections}
      </plot-scope>
    </plot-each>
  </plot-panel>
`;
