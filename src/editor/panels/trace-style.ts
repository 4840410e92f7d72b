// One panel for every trace type: a field shows only in the types that have its attribute.
import { html } from 'lit';

const points = html`
  <plot-section name="Colour">
    <plot-field attr="marker.color" label="Colour"></plot-field>
    <plot-field attr="layout.piecolorway" label="Palette"></plot-field>
    <plot-field attr="layout.funnelareacolorway" label="Palette"></plot-field>
    <plot-field attr="layout.sunburstcolorway" label="Palette"></plot-field>
    <plot-field attr="layout.treemapcolorway" label="Palette"></plot-field>
    <plot-field attr="layout.iciclecolorway" label="Palette"></plot-field>
    <plot-field attr="colorscale" label="Colour scale"></plot-field>
    <plot-field attr="marker.colorscale" label="Colour scale"></plot-field>
    <plot-field attr="increasing.marker.color" label="Rising"></plot-field>
    <plot-field attr="decreasing.marker.color" label="Falling"></plot-field>
    <plot-field attr="totals.marker.color" label="Total"></plot-field>
    <plot-field attr="increasing.line.color" label="Rising"></plot-field>
    <plot-field attr="decreasing.line.color" label="Falling"></plot-field>
    <plot-field attr="marker.line.color" label="Border colour"></plot-field>
    <plot-field attr="marker.line.width" label="Border width" unit="px"></plot-field>
  </plot-section>
  <plot-section name="Points">
    <plot-field attr="boxpoints" label="Show" options="false|outliers|all"></plot-field>
    <plot-field attr="points" label="Show" options="false|outliers|all"></plot-field>
    <plot-field attr="marker.size" label="Size" unit="px"></plot-field>
    <plot-field attr="marker.sizeref" label="Scale" step="0.1"></plot-field>
    <plot-field attr="marker.symbol" label="Symbol"></plot-field>
    <plot-field attr="jitter" label="Spread" percent></plot-field>
    <plot-field attr="pointpos" label="Position" control="slider" step="0.1"></plot-field>
  </plot-section>
  <plot-section name="Line">
    <plot-field attr="line.color" label="Colour"></plot-field>
    <plot-field attr="line.width" label="Width" unit="px"></plot-field>
    <plot-field attr="line.dash" label="Style"></plot-field>
    <plot-field attr="line.shape" label="Shape"></plot-field>
    <plot-field attr="line.smoothing" label="Smooth" control="slider"></plot-field>
    <plot-field attr="connectgaps" label="Bridge gaps"></plot-field>
    <plot-field attr="connector.visible" label="Show"></plot-field>
    <plot-field attr="connector.line.color" label="Colour"></plot-field>
  </plot-section>
  <plot-section name="Fill">
    <plot-field attr="fill" label="Type" options="none|tozeroy|tonexty|toself"></plot-field>
    <plot-field attr="fillcolor" label="Colour"></plot-field>
    <plot-field attr="stackgroup" label="Stack name"></plot-field>
    <plot-field attr="groupnorm" label="Normalise"></plot-field>
    <plot-field attr="marker.pattern.shape" label="Pattern" options="|/|x|+|."></plot-field>
  </plot-section>
`;

const arrangement = html`
  <plot-section name="Arrangement">
    <plot-field attr="barmode" label="Type" options="group|stack|relative|overlay"></plot-field>
    <plot-field attr="boxmode" label="Type" control="radio"></plot-field>
    <plot-field attr="violinmode" label="Type" control="radio"></plot-field>
    <plot-field attr="waterfallmode" label="Type" control="radio"></plot-field>
    <plot-field attr="funnelmode" label="Type"></plot-field>
    <plot-field attr="barnorm" label="Normalise"></plot-field>
    <plot-field attr="bargap" label="Width" inverse></plot-field>
    <plot-field attr="boxgap" label="Width" inverse></plot-field>
    <plot-field attr="violingap" label="Width" inverse></plot-field>
    <plot-field attr="waterfallgap" label="Width" inverse></plot-field>
    <plot-field attr="funnelgap" label="Width" inverse></plot-field>
    <plot-field attr="bargroupgap" label="Gap" percent></plot-field>
    <plot-field attr="marker.cornerradius" label="Corners" control="number" min="0" unit="px"></plot-field>
    <plot-field attr="hole" label="Hole" percent></plot-field>
    <plot-field attr="pull" label="Spread" percent></plot-field>
    <plot-field attr="rotation" label="Angle" control="slider"></plot-field>
    <plot-field attr="direction" label="Direction"></plot-field>
    <plot-field attr="sort" label="Sort"></plot-field>
    <plot-field attr="baseratio" label="Width" percent></plot-field>
    <plot-field attr="branchvalues" label="Values" control="radio"></plot-field>
    <plot-field attr="maxdepth" label="Levels"></plot-field>
    <plot-field attr="tiling.orientation" label="Orientation" control="radio"></plot-field>
    <plot-field attr="tiling.pad" label="Gap" unit="px"></plot-field>
    <plot-field attr="pathbar.visible" label="Path"></plot-field>
    <plot-field attr="side" label="Side"></plot-field>
    <plot-field attr="box.visible" label="Box"></plot-field>
    <plot-field attr="meanline.visible" label="Mean"></plot-field>
    <plot-field attr="boxmean" label="Mean" control="checkbox"></plot-field>
    <plot-field attr="notched" label="Notches"></plot-field>
    <plot-field attr="whiskerwidth" label="Whiskers" percent></plot-field>
    <plot-field attr="tickwidth" label="Ticks" percent></plot-field>
    <plot-field attr="zsmooth" label="Smooth" options="false|fast|best"></plot-field>
    <plot-field attr="xgap" label="Horizontal" unit="px"></plot-field>
    <plot-field attr="ygap" label="Vertical" unit="px"></plot-field>
    <plot-field attr="transpose" label="Swap X and Y"></plot-field>
  </plot-section>
  <plot-section name="Bins">
    <plot-field attr="histfunc" label="Value"></plot-field>
    <plot-field attr="histnorm" label="Normalise" options="|percent|probability|density"></plot-field>
    <plot-field attr="xbins.size" label="Width"></plot-field>
    <plot-field attr="ybins.size" label="Height"></plot-field>
    <plot-field attr="cumulative.enabled" label="Cumulative"></plot-field>
  </plot-section>
  <plot-section name="Contour">
    <plot-field attr="contours.coloring" label="Colour"></plot-field>
    <plot-field attr="contours.showlines" label="Lines"></plot-field>
    <plot-field attr="contours.showlabels" label="Labels"></plot-field>
    <plot-field attr="autocontour" label="Auto"></plot-field>
    <plot-field attr="ncontours" label="Levels"></plot-field>
    <plot-field attr="contours.start" label="Start"></plot-field>
    <plot-field attr="contours.end" label="End"></plot-field>
    <plot-field attr="contours.size" label="Step"></plot-field>
  </plot-section>
  <plot-section name="Indicator">
    <plot-field attr="number.prefix" label="Prefix"></plot-field>
    <plot-field attr="number.suffix" label="Suffix"></plot-field>
    <plot-field attr="number.valueformat" label="Format"></plot-field>
    <plot-field attr="delta.reference" label="Compare with"></plot-field>
    <plot-field attr="delta.relative" label="Percent"></plot-field>
    <plot-field attr="gauge.shape" label="Shape" control="radio"></plot-field>
    <plot-field attr="gauge.axis.range" label="Range"></plot-field>
    <plot-field attr="gauge.bar.color" label="Colour"></plot-field>
  </plot-section>
`;

export const traceStylePanel = html`
  <plot-panel group="Style" name="Trace style" needs="data">
    <plot-each of="data" fixed>
      <plot-field attr="visible" label="Visible" control="radio"></plot-field>
      <plot-field attr="mode" label="Show"></plot-field>
      <plot-field attr="opacity" label="Opacity" percent></plot-field>
      <plot-field attr="showlegend" label="Legend"></plot-field>
      <plot-type-fields of="style"></plot-type-fields>
      ${points} ${arrangement}
      <plot-section name="Text">
        <plot-field attr="title.text" label="Title"></plot-field>
        <plot-field attr="textinfo" label="Show" options="label|text|value|percent|percent root|delta"></plot-field>
        <plot-field attr="textposition" label="Position"></plot-field>
        <plot-field attr="texttemplate" label="Template"></plot-field>
        <plot-settings>
          <plot-field attr="textfont" label="Font"></plot-field>
          <plot-field attr="textangle" label="Angle"></plot-field>
        </plot-settings>
      </plot-section>
      <plot-section name="Error bars">
        <plot-field attr="error_y.visible" label="Vertical"></plot-field>
        <plot-field attr="error_y.type" label="Type" options="percent|constant|data"></plot-field>
        <plot-field attr="error_y.value" label="Value"></plot-field>
        <plot-field attr="error_y.array" label="Values"></plot-field>
        <plot-field attr="error_y.color" label="Colour"></plot-field>
        <plot-field attr="error_x.visible" label="Horizontal"></plot-field>
        <plot-field attr="error_x.type" label="Type" options="percent|constant|data"></plot-field>
        <plot-field attr="error_x.value" label="Value"></plot-field>
        <plot-field attr="error_x.array" label="Values"></plot-field>
      </plot-section>
      <plot-section name="Tooltip">
        <plot-field attr="hoverinfo" label="Show" options="x|y|z|label|value|percent|text|name"></plot-field>
        <plot-field attr="hovertemplate" label="Template"></plot-field>
      </plot-section>
    </plot-each>
  </plot-panel>
`;
