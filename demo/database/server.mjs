// Serves the database demo on loopback, from DuckDB or with `clickhouse` from that. ROWS sets how many readings there are.
import { serve } from '../../tools/server.mjs';
import { openInClickHouse } from './clickhouse.mjs';
import { answerWith, openReadings } from './readings.mjs';

const isSharded = process.argv[2] === 'clickhouse';
const rows = Number(process.env.ROWS ?? (isSharded ? 10_000_000 : 100_000_000));
console.log(`Generating ${rows.toLocaleString('en')} rows…`);
const generated = await openReadings(rows);
const readings = isSharded ? await openInClickHouse(generated, rows) : generated;
const { url } = await serve({ demo: 'demo', dist: 'dist' }, { answer: answerWith(readings) });
console.log(`The demo is at ${url}/demo/database/${isSharded ? `, on ClickHouse ${readings.version}` : ''}`);
