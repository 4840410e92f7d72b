// The panels for what is laid over the chart: text, shapes, images and controls.
import { html } from 'lit';
import { boxFields, placeSection } from './layout-style.js';

const references = html`
  <plot-field attr="xref" label="X axis"></plot-field>
  <plot-field attr="yref" label="Y axis"></plot-field>
`;

const point = html`
  <plot-field attr="x" label="X"></plot-field>
  <plot-field attr="y" label="Y"></plot-field>
  ${references}
  <plot-settings>
    <plot-field attr="xanchor" label="Horizontal"></plot-field>
    <plot-field attr="yanchor" label="Vertical"></plot-field>
  </plot-settings>
`;

export const annotationPanels = html`
  <plot-panel group="Annotate" name="Text">
    <plot-each of="annotations">
      <plot-field attr="text" label="Text" control="rich-text"></plot-field>
      <plot-field attr="font" label="Font"></plot-field>
      <plot-field attr="textangle" label="Angle" control="slider"></plot-field>
      <plot-section name="Position">${point}</plot-section>
      <plot-section name="Arrow">
        <plot-field attr="showarrow" label="Show"></plot-field>
        <plot-field attr="arrowhead" label="Shape"></plot-field>
        <plot-field attr="arrowcolor" label="Colour"></plot-field>
        <plot-field attr="arrowwidth" label="Width" unit="px"></plot-field>
        <plot-field attr="ax" label="X"></plot-field>
        <plot-field attr="ay" label="Y"></plot-field>
        <plot-settings>
          <plot-field attr="axref" label="X axis"></plot-field>
          <plot-field attr="ayref" label="Y axis"></plot-field>
          <plot-field attr="arrowsize" label="Size" step="0.1"></plot-field>
          <plot-field attr="standoff" label="Gap" unit="px"></plot-field>
        </plot-settings>
      </plot-section>
      <plot-section name="Style"
        >${boxFields}<plot-field attr="opacity" label="Opacity" percent></plot-field
      ></plot-section>
    </plot-each>
  </plot-panel>

  <plot-panel group="Annotate" name="Shapes">
    <plot-new-shapes></plot-new-shapes>
    <plot-each of="shapes">
      <plot-field attr="type" label="Type" options="line|rect|circle"></plot-field>
      <plot-field attr="label.text" label="Label"></plot-field>
      <plot-field attr="editable" label="Draggable"></plot-field>
      <plot-section name="Position">
        <plot-field attr="x0" label="X₀"></plot-field>
        <plot-field attr="x1" label="X₁"></plot-field>
        <plot-field attr="y0" label="Y₀"></plot-field>
        <plot-field attr="y1" label="Y₁"></plot-field>
        <plot-field attr="path" label="Path"></plot-field>
        ${references}
        <plot-field attr="layer" label="Layer" options="above|below" control="radio"></plot-field>
      </plot-section>
      <plot-section name="Style">
        <plot-field attr="line.color" label="Colour"></plot-field>
        <plot-field attr="line.width" label="Width" unit="px"></plot-field>
        <plot-field attr="line.dash" label="Style"></plot-field>
        <plot-field attr="fillcolor" label="Fill"></plot-field>
        <plot-field attr="opacity" label="Opacity" percent></plot-field>
      </plot-section>
    </plot-each>
  </plot-panel>

  <plot-panel group="Annotate" name="Images">
    <plot-each of="images">
      <plot-field attr="source" label="Image"></plot-field>
      <plot-field attr="sizex" label="Width" step="0.05"></plot-field>
      <plot-field attr="sizey" label="Height" step="0.05"></plot-field>
      <plot-field attr="sizing" label="Size" control="radio"></plot-field>
      <plot-field attr="opacity" label="Opacity" percent></plot-field>
      <plot-field attr="layer" label="Layer" control="radio"></plot-field>
      <plot-section name="Position">${point}</plot-section>
    </plot-each>
  </plot-panel>
`;

const binding = html`
  <plot-field attr="visible" label="Visible"></plot-field>
  <plot-field attr="bindto" label="Attribute" placeholder="data[0].marker.size"></plot-field>
`;

const choice = html`
  <plot-field attr="label" label="Label"></plot-field>
  <plot-field attr="value" label="Value"></plot-field>
  <plot-field attr="method" label="Method"></plot-field>
  <plot-field attr="args" label="Arguments"></plot-field>
`;

const look = html`<plot-section name="Style"
  ><plot-field attr="font" label="Font"></plot-field>${boxFields}</plot-section
>`;

export const controlPanels = html`
  <plot-panel group="Controls" name="Sliders" needs="data">
    <plot-each of="sliders">
      ${binding}
      <plot-field attr="currentvalue.prefix" label="Prefix"></plot-field>
      <plot-field attr="len" label="Length" step="0.05"></plot-field>
      <plot-section name="Steps"><plot-each of="steps" folded>${choice}</plot-each></plot-section>
      ${placeSection} ${look}
    </plot-each>
  </plot-panel>

  <plot-panel group="Controls" name="Menus" needs="data">
    <plot-each of="updatemenus">
      ${binding}
      <plot-field attr="type" label="Type" control="radio"></plot-field>
      <plot-field attr="direction" label="Direction"></plot-field>
      <plot-section name="Buttons"><plot-each of="buttons" folded>${choice}</plot-each></plot-section>
      ${placeSection} ${look}
    </plot-each>
  </plot-panel>
`;
