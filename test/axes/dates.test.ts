import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { zonedUnits, zoneNamed } from '../../src/kit/axes/time-zone.js';
import { addMonths, EARLIEST, formatDate, HOUR, LATEST, offsetOf, parseDate } from '../../src/core/data/dates.js';

describe('dates', () => {
  for (const [text, iso] of [
    ['2024', '2024-01-01T00:00Z'],
    ['2024-3', '2024-03-01T00:00Z'],
    [' 2024-02-29 7 ', '2024-02-29T07:00Z'],
    ['2024-02-29T07:08', '2024-02-29T07:08Z'],
    ['2024-02-29 07:08:09.25', '2024-02-29T07:08:09.250Z'],
    ['2024-02-29T07:08:09.250000000Z', '2024-02-29T07:08:09.250Z'],
    ['2024-02-29T07:08:09-05:00', '2024-02-29T07:08:09Z'],
    ['0033-04-03', '0033-04-03T00:00Z'],
    ['-0044-03-15', '-000044-03-15T00:00Z'],
  ]) {
    it(`reads ${text} as written`, () => expect(parseDate(text)).to.equal(Date.parse(iso)));
  }

  it('refuses what is no date', () => {
    const wrong = [
      '2023-02-29',
      '2024-13-01',
      '2024-01-01 24:00',
      '2024-01-01T',
      '2024-01-01 10:0x',
      'May',
      '',
      1e12,
      null,
      {},
    ];
    expect(wrong.filter((value) => !isNaN(parseDate(value)))).to.eql([]);
  });

  it('reads a Date by the local clock', () => {
    expect(formatDate(parseDate(new Date(2024, 6, 1, 9, 30)))).to.equal('2024-07-01 09:30');
  });

  it('writes only the parts that are needed', () => {
    const written = ['2020-10-10', '2020-10-10 10:00', '2020-10-10 00:00:10', '2020-10-10 00:00:00.0004'];
    expect(written.map((text) => formatDate(parseDate(text)))).to.eql(written);
  });

  it('reads back whatever it writes', () => {
    const roundTrip = (ms) => Math.abs(parseDate(formatDate(ms)) - ms) < 0.05;
    fc.assert(fc.property(fc.integer({ min: EARLIEST, max: LATEST }), roundTrip), { seed: 1, numRuns: 500 });
  });

  it('gives a number or NaN for any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123456789-:T .Z+'), maxLength: 30 });
    fc.assert(
      fc.property(text, (value) => !(Math.abs(parseDate(value)) > -EARLIEST)),
      { seed: 2, numRuns: 500 },
    );
  });

  it('keeps the last day of a month the last', () => {
    expect(formatDate(addMonths(parseDate('2023-01-31'), 1))).to.equal('2023-02-28');
  });

  it('finds an offset, but not in a plain day', () => {
    expect(['2024-01-01 10:00+0530', '2024-01-01T10:00:00Z', '2024-01-05'].map(offsetOf)).to.eql([
      5.5 * HOUR,
      0,
      undefined,
    ]);
  });
});

describe('time zones', () => {
  const units = zonedUnits('xaxis', zoneNamed('Europe/Berlin'));

  it('reads clock times, offsets and Dates as instants', () => {
    const noon = Date.parse('2024-07-01T10:00Z');
    expect(['2024-07-01 12:00', '2024-07-01T06:00-04:00', new Date(noon), noon].map(units.position)).to.eql(
      Array(4).fill(noon),
    );
  });

  it('writes the repeated hour so that it reads back', () => {
    const instants = ['2024-10-27T00:30Z', '2024-10-27T01:30Z'].map(Date.parse);
    expect(instants.map(units.value)).to.eql(['2024-10-27 02:30', '2024-10-27 02:30+01:00']);
    expect(instants.map(units.value).map(units.position)).to.eql(instants);
  });
});
