// The fields of 3D scenes. Their axes are in the panel of all axes.
import { html } from 'lit';

export const scenesSection = html`
  <plot-section name="3D scenes">
    <plot-each of="scenes">
      <plot-field attr="camera.projection.type" label="Projection" control="radio"></plot-field>
      <plot-field attr="aspectmode" label="Proportions"></plot-field>
      <plot-field attr="aspectratio.x" label="X" step="0.1"></plot-field>
      <plot-field attr="aspectratio.y" label="Y" step="0.1"></plot-field>
      <plot-field attr="aspectratio.z" label="Z" step="0.1"></plot-field>
      <plot-field attr="bgcolor" label="Background"></plot-field>
      <plot-field attr="domain.x" label="Horizontal"></plot-field>
      <plot-field attr="domain.y" label="Vertical"></plot-field>
      <plot-fold name="Camera">
        <plot-field attr="camera.eye.x" label="X" step="0.1"></plot-field>
        <plot-field attr="camera.eye.y" label="Y" step="0.1"></plot-field>
        <plot-field attr="camera.eye.z" label="Z" step="0.1"></plot-field>
      </plot-fold>
    </plot-each>
  </plot-section>
`;
