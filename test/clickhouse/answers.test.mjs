// Not part of `npm test`, since it needs clickhouse-server: run it with `npm run test:clickhouse`.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openInClickHouse } from '../../demo/database/clickhouse.mjs';
import { openReadings } from '../../demo/database/readings.mjs';

const ROWS = 3_000_000;
const duck = await openReadings(ROWS);
const click = await openInClickHouse(duck, ROWS);
after(click.stop);

test(`each shard of ClickHouse ${click.version} holds half of the rows`, async () => {
  const counts = await Promise.all(click.shards.map((run) => run('SELECT count() FROM readings_here')));
  assert.deepEqual(counts.map(Number), [ROWS / 2, ROWS / 2]);
});

for (const view of [
  { pixels: 1000 },
  { from: -500_000.5, to: 4_000_000, pixels: 333 },
  { from: 1_234_567.25, to: 1_534_567.75, pixels: 800 },
  { from: 990.5, to: 1020.5, pixels: 1000 },
  { from: 5_000_000, to: 6_000_000, pixels: 100 },
]) {
  test(`it answers ${JSON.stringify(view)} as DuckDB does`, async () => {
    const [theirs, wanted] = [await click.view(view), await duck.view(view)];
    assert.deepEqual(theirs.y.toSorted(), wanted.y.toSorted());
    // Of two rows with the same extreme, each database may give either.
    const connection = await duck.database.connect();
    for (const [i, x] of theirs.x.entries()) {
      if (x === wanted.x[i]) continue;
      const [[value]] = (await connection.runAndReadAll(`SELECT v::DOUBLE FROM readings WHERE t = ${x}`)).getRows();
      assert.equal(theirs.y[i], value);
    }
  });
}
