// The panels that say what is drawn, and where.
import { html } from 'lit';
import { mapsSection } from './maps.js';
import { scenesSection } from './scenes.js';

export const structurePanels = html`
  <plot-panel group="Structure" name="Data"><plot-data></plot-data></plot-panel>

  <plot-panel group="Structure" name="Traces" open>
    <plot-each of="data">
      <plot-field attr="type" label="Type" control="trace-type"></plot-field>
      <plot-field attr="name" label="Name"></plot-field>
      <plot-field attr="x" label="X"></plot-field>
      <plot-field attr="y" label="Y"></plot-field>
      <plot-field attr="z" label="Z"></plot-field>
      <plot-field attr="labels" label="Labels"></plot-field>
      <plot-field attr="parents" label="Parents"></plot-field>
      <plot-field attr="values" label="Values"></plot-field>
      <plot-field attr="theta" label="Angle"></plot-field>
      <plot-field attr="r" label="Radius"></plot-field>
      <plot-field attr="open" label="Opening"></plot-field>
      <plot-field attr="high" label="High"></plot-field>
      <plot-field attr="low" label="Low"></plot-field>
      <plot-field attr="close" label="Closing"></plot-field>
      <plot-field attr="measure" label="Step type"></plot-field>
      <plot-field attr="source" label="Image"></plot-field>
      <plot-field attr="value" label="Value"></plot-field>
      <plot-type-fields of="data"></plot-type-fields>
      <plot-field attr="orientation" label="Orientation" control="radio"></plot-field>
      <plot-needs></plot-needs>
      <plot-split></plot-split>
      <plot-summarise></plot-summarise>
      <plot-filters></plot-filters>
      <plot-sort></plot-sort>
      <plot-fold name="More settings">
        <plot-field attr="text" label="Text" control="column"></plot-field>
        <plot-field attr="marker.color" label="Colour" control="column"></plot-field>
        <plot-field attr="marker.colors" label="Colour"></plot-field>
        <plot-field attr="marker.size" label="Size" control="column"></plot-field>
        <plot-field attr="ids" label="ID"></plot-field>
      </plot-fold>
    </plot-each>
  </plot-panel>

  <plot-panel group="Structure" name="Subplots" needs="data">
    <plot-section name="Grid">
      <plot-field attr="grid.rows" label="Rows" max="12"></plot-field>
      <plot-field attr="grid.columns" label="Columns" max="12"></plot-field>
    </plot-section>
    <plot-section name="Traces">
      <plot-each of="data" fixed>
        <plot-place></plot-place>
        <plot-fold name="More settings">
          <plot-field attr="xaxis" label="X axis"></plot-field>
          <plot-field attr="yaxis" label="Y axis"></plot-field>
          <plot-field attr="subplot" label="Polar"></plot-field>
          <plot-field attr="scene" label="Scene"></plot-field>
          <plot-field attr="domain.x" label="Horizontal"></plot-field>
          <plot-field attr="domain.y" label="Vertical"></plot-field>
        </plot-fold>
      </plot-each>
    </plot-section>
    ${mapsSection} ${scenesSection}
    <plot-section name="Axes">
      <plot-each of="subplots" folded>
        <plot-field attr="domain" label="Extent"></plot-field>
        <plot-field attr="domain.x" label="Horizontal"></plot-field>
        <plot-field attr="domain.y" label="Vertical"></plot-field>
        <plot-field attr="anchor" label="Anchor"></plot-field>
        <plot-field attr="position" label="Position" percent></plot-field>
        <plot-field attr="side" label="Side"></plot-field>
        <plot-field attr="overlaying" label="Lies over"></plot-field>
        <plot-field attr="matches" label="Same range as"></plot-field>
        <plot-field attr="hole" label="Hole" percent></plot-field>
        <plot-field attr="sector" label="Angle"></plot-field>
        <plot-field attr="bgcolor" label="Background"></plot-field>
      </plot-each>
    </plot-section>
  </plot-panel>
`;
