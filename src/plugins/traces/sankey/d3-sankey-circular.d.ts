// The package has no types. It has the interface of d3-sankey, which it extends to links that run backwards.
declare module '@plotly/d3-sankey-circular' {
  import type { SankeyExtraProperties, SankeyGraph, SankeyLayout } from 'd3-sankey';

  export { sankeyCenter, sankeyJustify, sankeyLeft, sankeyRight } from 'd3-sankey';
  export function sankeyCircular<N extends SankeyExtraProperties, L extends SankeyExtraProperties>(): SankeyLayout<
    SankeyGraph<N, L>,
    N,
    L
  > & { circularLinkGap(gap: number): unknown };
}
