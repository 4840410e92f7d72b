// The same readings in ClickHouse, spread over two shards, and the same reduction over a Distributed table.
import { BLOCK, boundsOf, readsSummary } from './readings.mjs';
import { startShards } from './shards.mjs';

const ROWS_PER_INSERT = 1_000_000;
const extremesOf = (groups) =>
  `SELECT arrayJoin([(argMin(t, v), min(v)), (argMax(t, v), max(v))]) AS point FROM ${groups}`;

/** Every value here is a number, so none needs escaping. */
const reduce = (table, { from, to, pixels, first, last }) => `
  SELECT DISTINCT toFloat64(point.1) AS x, toFloat64(point.2) AS y
  FROM (${extremesOf(`${table} WHERE t BETWEEN ${first} AND ${last} GROUP BY floor((t - (${from})) * ${pixels} / (${to} - (${from})))`)})
  ORDER BY x FORMAT JSONCompact`;

/** Whole blocks go to each shard in turn, so that every view but the narrowest needs both. */
async function copyRows(database, shards, rows) {
  const connection = await database.connect();
  for (let start = 0; start < rows; start += ROWS_PER_INSERT) {
    for (const [shard, run] of shards.entries()) {
      const share = `t >= ${start} AND t < ${start + ROWS_PER_INSERT} AND t // ${BLOCK} % 2 = ${shard}`;
      const { t = [], v } = (
        await connection.runAndReadAll(`SELECT t, v FROM readings WHERE ${share}`)
      ).getColumnsObject();
      const body = new DataView(new ArrayBuffer(8 * t.length));
      t.forEach((time, i) => {
        body.setInt32(8 * i, time, true);
        body.setFloat32(8 * i + 4, v[i], true);
      });
      await run('INSERT INTO readings_here FORMAT RowBinary', { body });
    }
  }
  connection.closeSync();
}

/** Copies the rows of `openReadings` into ClickHouse, and answers views from there. */
export async function openInClickHouse({ database }, rows) {
  const { shards, stop } = await startShards();
  for (const run of shards) {
    for (const table of ['readings', 'summary']) {
      await run(`CREATE TABLE ${table}_here (t Int32, v Float32) ENGINE = MergeTree ORDER BY t`);
      await run(`CREATE TABLE ${table} AS ${table}_here ENGINE = Distributed(pair, default, ${table}_here)`);
    }
  }
  await copyRows(database, shards, rows);
  const blocks = extremesOf(`readings_here GROUP BY intDiv(t, ${BLOCK})`);
  for (const run of shards) await run(`INSERT INTO summary_here SELECT point.1, point.2 FROM (${blocks})`);

  return {
    shards,
    stop,
    version: (await shards[0]('SELECT version()')).trim(),
    async view({ from = 0, to = rows - 1, pixels, signal }) {
      const view = { from, to, pixels, ...boundsOf(from, to, rows) };
      const { data } = JSON.parse(
        await shards[0](reduce(readsSummary(view) ? 'summary' : 'readings', view), { signal }),
      );
      return { x: data.map(([x]) => x), y: data.map(([, y]) => y) };
    },
  };
}
