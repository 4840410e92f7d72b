// Serves the database demo on loopback. ROWS sets how many readings there are.
import { serve } from '../../tools/server.mjs';
import { answerWith, openReadings } from './readings.mjs';

const rows = Number(process.env.ROWS ?? 100_000_000);
console.log(`Generating ${rows.toLocaleString('en')} rows…`);
const { url } = await serve({ demo: 'demo', dist: 'dist' }, { answer: answerWith(await openReadings(rows)) });
console.log(`The demo is at ${url}/demo/database/`);
