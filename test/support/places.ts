/** The path and the declaration of each attribute of a schema. A list stands for its first item. */
export function placesIn(schema, path) {
  return Object.entries(schema).flatMap(([name, node]) => {
    const place = `${path}.${name}`;
    if (typeof node.kind !== 'string') return placesIn(node, place);
    return node.schema ? placesIn(node.schema, node.kind === 'list' ? `${place}[0]` : place) : [[place, node]];
  });
}
