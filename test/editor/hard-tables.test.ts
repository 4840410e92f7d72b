// Made-up files that are easy to misread. The right results are model-labelled.
import { expect } from '@open-wc/testing';
import { readTable } from '../../src/editor/table/read-table.js';
import './support.js';

const read = async (name, options) => readTable(await (await fetch(`/test/editor/tables/${name}`)).blob(), options);
const messagesOf = ({ problems }) => problems.map(({ message }) => message).join('\n');

describe('a hard table', () => {
  it('has its header found under titles of several cells', async () => {
    const [one, two] = await Promise.all(['title-of-two-cells.csv', 'two-title-rows.csv'].map((name) => read(name)));
    expect([one.names[0], one.columns.Umsatz]).to.eql(['Datum', [1234.5, 987.25, 1200]]);
    expect([two.names[0], two.columns.Umsatz, two.headerRow]).to.eql(['Tag', [12.5, 13, 1200], 3]);
  });

  it('has its header found under a row that names groups of columns', async () => {
    expect((await readTable('Item,Item,Sums\nday,kind,net\n2025-03-01,A,1\n2025-03-02,B,2\n')).names).to.eql([
      'day',
      'kind',
      'net',
    ]);
  });

  it('keeps its decimal commas beside a word', async () => {
    const table = await read('comma-with-a-word.csv');
    expect(table.columns.Umsatz).to.eql([12.5, null, 1200, 3.5, 30, 7.25]);
    expect(messagesOf(table)).to.include('k.A.');
  });

  it('keeps the region NA, and versions apart', async () => {
    expect((await read('na-region.csv')).columns.region).to.eql(['EU', 'NA', 'APAC']);
    const { columns, problems } = await read('versions.csv');
    expect([columns.version, problems[0].choices]).to.eql([['1.9', '1.10', '1.1'], ['.']]);
  });

  it('warns of mixed currencies, and reads one that is written as a code', async () => {
    expect((await read('mixed-currency.csv')).problems.map(({ path }) => path)).to.eql(['price']);
    const { columns, problems } = await readTable('a;b\nx;12,50 EUR\ny;1.200,00 EUR\n');
    expect([columns.b, problems]).to.eql([[12.5, 1200], []]);
  });

  it('has its two-digit years in one century', async () => {
    const [first, second] = (await read('two-digit-years.csv')).columns.born.map((date) => parseInt(date));
    expect(second - first).to.equal(13);
  });

  it('has row names where the header is one short', async () => {
    expect(Object.values((await read('r-write-table.tsv')).columns)).to.eql([
      ['r1', 'r2'],
      [1.5, 2.5],
      [3, 4],
    ]);
    expect((await read('r-write-table.tsv')).columns.a).to.eql([1.5, 2.5]);
  });

  it('warns of serial dates and of a row of units', async () => {
    const text = 'Date,Heat\n,°C\n45717,4.5\n45718.5,6\n';
    const table = await readTable(text);
    expect([table.columns.Heat, table.problems.map(({ choices }) => choices?.at(-1))]).to.eql([
      [4.5, 6],
      [undefined, 'serial'],
    ]);
    expect(messagesOf(table)).to.include('°C');
    expect((await readTable(text, { readings: { Date: 'serial' } })).columns.Date).to.eql([
      '2025-03-01',
      '2025-03-02 12:00',
    ]);
  });

  it('takes the header row that it is given', async () => {
    expect((await readTable('a,b\nc,d\n1,2\n', { headerRow: 2 })).columns).to.eql({ c: [1], d: [2] });
    expect((await readTable('a,b\nc,d\n', { headerRow: 0 })).columns['Column 1']).to.eql(['a', 'c']);
  });

  it('takes an earlier answer only where it suits', async () => {
    const dates = async (text) => (await readTable(`d\n${text}\n`, { usualReadings: { d: 'dmy' } })).columns.d;
    expect([await dates('03/04/2025'), await dates('12/25/2025')]).to.eql([['2025-04-03'], ['2025-12-25']]);
  });

  it('with an unclosed quote is gone through in few pieces', async () => {
    let pieces = 0;
    const table = await readTable(`a,b\n1,"open\n${'2,3\n'.repeat(3e6)}`, {
      onProgress: (share) => (pieces += share < 0.5),
    });
    expect(messagesOf(table)).to.include('not closed');
    // Pieces of one length would be 60, each read from the quote on.
    expect(pieces).to.be.below(12);
  });

  it('is read from a workbook, sheet by sheet', async () => {
    const { columns, sheets } = await read('sales.xlsx');
    expect(columns).to.eql({
      Day: ['2025-03-04', '2025-03-05', '2025-03-06 13:30'],
      Code: ['007', '012', 'a\t"b"'],
      Weight: [1.125, 2.25, null],
    });
    expect((await read('sales.xlsx', { sheet: sheets[1] })).columns).to.eql({ Item: ['Rent'], Cost: [900] });
    expect(messagesOf(await readTable(Uint8Array.of(0x50, 0x4b, 3, 4)))).to.include('workbook could not be opened');
  });
});
