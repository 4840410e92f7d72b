// The fields of outline maps and tiled maps. Each shows only for the kind of map that has it.
import { html } from 'lit';

export const mapsSection = html`
  <plot-section name="Maps">
    <plot-each of="maps">
      <plot-field attr="scope" label="Part of the world"></plot-field>
      <plot-field attr="projection.type" label="Projection"></plot-field>
      <plot-field attr="resolution" label="Resolution" options="110|50"></plot-field>
      <plot-field attr="showcountries" label="Countries"></plot-field>
      <plot-field attr="showcoastlines" label="Coasts"></plot-field>
      <plot-field attr="showland" label="Land"></plot-field>
      <plot-field attr="showocean" label="Sea"></plot-field>
      <plot-field
        attr="style"
        label="Style"
        options="basic|light|dark|open-street-map|satellite|satellite-streets|white-bg"
      ></plot-field>
      <plot-field attr="center.lat" label="Latitude"></plot-field>
      <plot-field attr="center.lon" label="Longitude"></plot-field>
      <plot-field attr="projection.scale" label="Zoom"></plot-field>
      <plot-field attr="zoom" label="Zoom"></plot-field>
      <plot-field attr="bearing" label="Angle"></plot-field>
      <plot-field attr="domain.x" label="Horizontal"></plot-field>
      <plot-field attr="domain.y" label="Vertical"></plot-field>
    </plot-each>
  </plot-section>
`;
