// Made-up readings, one a minute from each van. They are the same on every visit, so that a saved view still fits.
const START = Date.UTC(2026, 4, 4, 8);
const KEPT = 60;

export const vans = ['North', 'Harbour', 'Hills'].map((name) => ({ name, ids: [], time: [], speed: [], power: [] }));

let minute = 0;

export function addReadings() {
  for (const [i, van] of vans.entries()) {
    const speed = 45 + 8 * i + 25 * Math.sin(minute / (6 + 2 * i) + 2 * i) + 5 * Math.sin(minute * 1.7 + i);
    const power = 4 + speed ** 2 / (260 - 50 * i) + 2.5 * Math.sin(minute * 2.3 + 3 * i);
    const reading = {
      ids: `${van.name} ${minute}`,
      time: new Date(START + minute * 60_000).toISOString(),
      speed: +speed.toFixed(1),
      power: +power.toFixed(1),
    };
    for (const [column, value] of Object.entries(reading)) van[column] = [...van[column], value].slice(-KEPT);
  }
  minute++;
}

while (minute < KEPT) addReadings();
