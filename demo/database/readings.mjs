// Made-up readings in DuckDB, and the query that reduces them to what each pixel column shows.
import { DOUBLE, DuckDBInstance } from '@duckdb/node-api';

/** Rows of `readings` for each row of `summary`. */
export const BLOCK = 1000;

/** One point beyond each end lets the line run to the plot's edge. */
export const boundsOf = (from, to, rows) => ({
  first: Math.max(0, Math.floor(from)),
  last: Math.min(rows, Math.ceil(to)),
});

/** A view with several blocks in each pixel column reads only the summary. */
export const readsSummary = ({ from, to, pixels }) => (to - from) / pixels > 2 * BLOCK;

const COLUMN = 'floor((t - $from) * $pixels / ($to - $from))';
/** The lowest and the highest point of each pixel column. A lone spike is one or the other. */
const reduce = (points) => `
  SELECT DISTINCT unnest([arg_min(t, v), arg_max(t, v)])::DOUBLE AS x, unnest([min(v), max(v)])::DOUBLE AS y
  FROM (${points}) WHERE t BETWEEN $first AND $last GROUP BY ${COLUMN} ORDER BY x`;
const NARROW = reduce('SELECT t, v FROM readings');
const WIDE = reduce('SELECT t_low AS t, low AS v FROM summary UNION ALL SELECT t_high, high FROM summary');

export async function openReadings(rows) {
  const database = await DuckDBInstance.create(':memory:');
  const setup = await database.connect();
  await setup.run(
    `CREATE TABLE readings AS
     SELECT t::INTEGER AS t,
       (30 * sin(t / 7e6) + 8 * sin(t / 9e4) + 2 * sin(t / 700) + hash(t) % 1000 / 1000 + 60 * (hash(t) % 20000000 = 0)::INTEGER)::FLOAT AS v
     FROM range($rows::BIGINT) AS numbers(t)`,
    { rows },
  );
  await setup.run(
    `CREATE TABLE summary AS
     SELECT arg_min(t, v) AS t_low, min(v) AS low, arg_max(t, v) AS t_high, max(v) AS high FROM readings GROUP BY t // ${BLOCK}`,
  );
  setup.closeSync();

  return {
    database,
    /** `{x, y}` for a view. */
    async view({ from = 0, to = rows - 1, pixels, signal }) {
      const connection = await database.connect();
      const interrupt = () => connection.interrupt();
      signal?.addEventListener('abort', interrupt);
      try {
        const values = { from, to, pixels, ...boundsOf(from, to, rows) };
        const types = Object.fromEntries(Object.keys(values).map((name) => [name, DOUBLE]));
        const result = await connection.runAndReadAll(readsSummary(values) ? WIDE : NARROW, values, types);
        return { x: [], y: [], ...result.getColumnsObject() };
      } finally {
        signal?.removeEventListener('abort', interrupt);
        connection.closeSync();
      }
    },
  };
}

/** Answers `/readings?pixels=…&from=…&to=…`, for `serve`. */
export const answerWith = (readings) => async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname !== '/readings') return false;
  const [from, to, pixels] = ['from', 'to', 'pixels'].map((name) =>
    searchParams.has(name) ? Number(searchParams.get(name)) : undefined,
  );
  if (!(pixels >= 1 && pixels <= 20_000)) throw new Error('pixels must be a number from 1 to 20000.');
  if ((from ?? to) !== undefined && !(from < to && Number.isFinite(to - from)))
    throw new Error('from must be a number below to.');
  const gone = new AbortController();
  response.on('close', () => gone.abort());
  const columns = await readings.view({ from, to, pixels, signal: gone.signal });
  return response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(columns));
};
