// Leaves the entries of the editor's gallery out of the built-in trace types. The editor has them all, from the manifest.
import MagicString from 'magic-string';

const propertyOf = (object, name) => object?.properties?.find(({ key }) => key?.name === name);

export const leanCharts = () => ({
  name: 'lean-charts',
  transform(code, id) {
    if (!/dist[/\\]esm[/\\]plugins[/\\]traces[/\\]\w+[/\\]index\.js$/.test(id)) return null;
    const edited = new MagicString(code);
    for (const { init } of this.parse(code).body.flatMap(({ declarations = [] }) => declarations)) {
      const charts = propertyOf(propertyOf(init?.arguments?.[0], 'editor')?.value, 'charts');
      if (charts) edited.remove(charts.start, code[charts.end] === ',' ? charts.end + 1 : charts.end);
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
