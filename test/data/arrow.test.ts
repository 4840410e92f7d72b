import { expect } from '@open-wc/testing';
import * as flechette from '@uwdata/flechette';
import { mount } from '../support/mount.js';
import { readValues } from '../../src/core/data/values.js';

/** The package's modules need a bundler, so its classic script is used. */
async function loadArrow() {
  const script = Object.assign(document.createElement('script'), {
    src: '/node_modules/apache-arrow/Arrow.esnext.min.js',
  });
  await new Promise((resolve, reject) =>
    Object.assign(document.head.appendChild(script), { onload: resolve, onerror: reject }),
  );
  return window.Arrow;
}

describe('Apache Arrow vectors', () => {
  let arrow;
  const read = (values, type) => [...readValues(arrow.vectorFromArray(values, type))];
  before(async () => (arrow = await loadArrow()));

  it('are used in place when they are one chunk of floats', () => {
    const floats = Float64Array.of(1, 2, 3);
    const values = readValues(arrow.makeVector(floats).slice(1));
    expect([values.buffer === floats.buffer, [...values]]).to.eql([true, [2, 3]]);
  });

  it('give the right values for chunks, nulls, 64-bit integers, times and dictionaries', () => {
    const chunk = arrow.makeVector(Int32Array.of(1, 2));
    expect([...readValues(chunk.concat(chunk))]).to.eql([1, 2, 1, 2]);
    expect(read([1.5, null], new arrow.Float64())).to.eql([1.5, NaN]);
    expect(read([1.5], new arrow.Float16())).to.eql([1.5]);
    expect(read([2n ** 40n], new arrow.Int64())).to.eql([2 ** 40]);
    expect(read([5n, null], new arrow.Int64())).to.eql([5, NaN]);
    expect(read(['a', null, 'a'])).to.eql(['a', null, 'a']);
    for (const Type of [arrow.TimestampMicrosecond, arrow.TimestampSecond, arrow.DateDay]) {
      expect(read([Date.UTC(2024, 2, 1), null], new Type())).to.eql(['2024-03-01T00:00:00.000', null]);
    }
  });

  /** A column that flechette writes, as each of the two libraries reads it. */
  function fromBoth(values, type) {
    const bytes = flechette.tableToIPC(flechette.tableFromArrays({ c: values }, { types: { c: type } }));
    return [arrow.tableFromIPC(bytes).getChild('c'), flechette.tableFromIPC(bytes).getChild('c')];
  }
  const DAY = Date.UTC(2024, 2, 1);
  for (const [name, values, type, wanted] of [
    ...[64, 128, 256].map((bits) => [
      `decimals of ${bits} bits`,
      [19.5, -2.25, null],
      flechette.decimal(10, 2, bits),
      [19.5, -2.25, NaN],
    ]),
    ['instants', [DAY], flechette.timestamp(flechette.TimeUnit.SECOND, 'Asia/Tokyo'), ['2024-03-01T00:00:00.000Z']],
    ['microseconds', [DAY + 0.25], flechette.timestamp(flechette.TimeUnit.MICROSECOND), ['2024-03-01T00:00:00.000250']],
    [
      'a dictionary of dates',
      [DAY, DAY],
      flechette.dictionary(flechette.dateDay()),
      Array(2).fill('2024-03-01T00:00:00.000'),
    ],
  ]) {
    it(`give ${name} alike from apache-arrow and from flechette`, () =>
      expect(fromBoth(values, type).map((column) => [...readValues(column)])).to.eql([wanted, wanted]));
  }

  it('name a whole number that has to be rounded', async () => {
    for (const y of [
      ...fromBoth([1n, 2n ** 53n + 1n], flechette.int64()),
      BigInt64Array.of(2n ** 53n + 1n),
      [2n ** 53n + 1n],
    ]) {
      const { problems } = await mount({ data: [{ y }] });
      expect(problems.map(({ message }) => message).join()).to.include('9007199254740993');
    }
  });

  it('draw as data arrays', async () => {
    const x = arrow.vectorFromArray([0, 864e5], new arrow.TimestampMillisecond());
    const element = await mount({ data: [{ x, y: arrow.vectorFromArray([1n, 9n]), mode: 'lines' }] });
    expect([element.resolved.layout.xaxis.range, element.problems]).to.eql([['1970-01-01', '1970-01-02'], []]);
  });
});
