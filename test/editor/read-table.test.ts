import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { MAX_TABLE_SIZE } from '../../src/core/data/limits.js';
import { readTable } from '../../src/editor/table/read-table.js';
import { runs } from '../support/runs.js';
import { utf16 } from './support.js';

const utf8 = (text) => new TextEncoder().encode(text);
const oneByte = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const messagesOf = ({ problems }) => problems.map(({ message }) => message);

describe('readTable', () => {
  const PLAIN = 'day,town,code,sum\n2025-01-13,Köln,04101,1234.5\n2025-02-03,"Rio, Sul",10115,-7\n';
  const COLUMNS = {
    day: ['2025-01-13', '2025-02-03'],
    town: ['Köln', 'Rio, Sul'],
    code: ['04101', '10115'],
    sum: [1234.5, -7],
  };
  const FORMS = {
    'UTF-8': utf8(PLAIN).buffer,
    'a byte-order mark': utf8(`\ufeff${PLAIN}`),
    'UTF-16 LE': utf16(`\ufeff${PLAIN}`),
    'UTF-16 BE with no mark': utf16(PLAIN, false),
    'Windows-1252': new Blob([oneByte(PLAIN)]),
    'CR LF and empty rows': PLAIN.replaceAll('\n', '\r\n,,,\r\n\r\n'),
    'CR alone': PLAIN.replaceAll('\n', '\r'),
    'spaces after commas': PLAIN.replace(/,(?! )/g, ', '),
    'spaces after some commas': PLAIN.replace(/,(?![ "])/g, ', '),
    'a Markdown fence': `\`\`\`csv\n${PLAIN}\`\`\`\n`,
    'semicolons and decimal commas': 'day;town;code;sum\n13.01.2025;Köln;04101;1.234,5\n03.02.2025;Rio, Sul;10115;-7',
    'tabs and US dates': 'day\ttown\tcode\tsum\n1/13/25\tKöln\t04101\t$1,234.50\n2/3/25\tRio, Sul\t10115\t(7)',
    'a sep= line': 'sep=^\nday^town^code^sum\n13 Jan 2025^Köln^04101^1 234,5\nFeb 3, 2025^Rio, Sul^10115^−7',
    'full-width digits': PLAIN.replace('1234.5', '１２３４．５').replace('2025-02-03', '２０２５年２月３日'),
  };
  for (const [name, source] of Object.entries(FORMS)) {
    it(`reads ${name}`, async () => {
      const { columns, types, problems } = await readTable(source);
      expect([columns, problems]).to.eql([COLUMNS, []]);
      expect(Object.values(types)).to.eql(['date', 'text', 'text', 'number']);
    });
  }

  const REPORTED = [
    ['Sales 2025\n\na,b\n1,2', { a: [1], b: [2] }, 'Left out above the header: “Sales 2025”'],
    ['a,a,\n1,2,3', { a: [1], 'a (2)': [2], 'Column 3': [3] }, 'Column 2 has no name of its own'],
    ['a,b\n1,2\n3\n4,5,6', { a: [1, 3, 4], b: [2, null, 5], 'Column 3': [null, null, 6] }, 'The first is row 3.'],
    ['1,2\n3,4', { 'Column 1': [1, 3], 'Column 2': [2, 4] }, 'The first row holds values'],
    ['a\n1\nabout 2\n3', { a: ['1', 'about 2', '3'] }, 'because of “about 2” in row 2.'],
    ['a,b\nx,1\nTotal,1', { a: ['x', 'Total'], b: [1, 1] }, 'looks like a total'],
    ['a;b\nx;1.200\ny;35', { a: ['x', 'y'], b: [1200, 35] }, 'Column “b”: in 1.200, the mark may'],
    ['a,b\n1,"x\n2,y', { a: [1], b: ['x\n2,y'] }, 'A quotation mark in row 2 is not closed.'],
    [Uint8Array.of(...utf8('a\nÄö'), 0xff), { a: ['Äö\ufffd'] }, 'Some letters may be wrong.'],
    [oneByte('a\n\xcc\xee\xf1\xea'), { a: ['Ìîñê'] }, 'Some letters may be wrong.'],
  ];
  for (const [i, [source, columns, message]] of REPORTED.entries()) {
    it(`reports case ${i}: ${message}`, async () => {
      const table = await readTable(source);
      expect(table.columns).to.eql(columns);
      expect(messagesOf(table).join()).to.include(message);
    });
  }

  it('takes NA and the like for missing, except among country codes', async () => {
    const { columns } = await readTable('n,land\nNA,NA\n#N/A,DE\n-,FR\n2,\n');
    expect(columns).to.eql({ n: [null, null, null, 2], land: ['NA', 'DE', 'FR', null] });
  });

  it('does not guess the order of a date, unless another column shows it', async () => {
    const open = await readTable('d\n03/04/2025');
    expect([open.columns.d, open.problems[0].path, open.problems[0].choices]).to.eql([
      ['03/04/2025'],
      'd',
      ['dmy', 'mdy'],
    ]);
    expect((await readTable('d\n03/04/2025 1:30 pm', { readings: { d: 'mdy' } })).columns.d).to.eql([
      '2025-03-04 13:30',
    ]);
    expect((await readTable('d,e\n03/04/2025,13/04/2025')).columns.d).to.eql(['2025-04-03']);
  });

  it('refuses what is too large without reading it, and what is no table', async () => {
    const huge = Object.defineProperties(new Blob([]), {
      size: { value: MAX_TABLE_SIZE + 1 },
      arrayBuffer: { value: () => Promise.reject(new Error('It was read.')) },
    });
    const tables = await Promise.all([huge, ' \n', '%PDF-1.7', '{"data": []}'].map((source) => readTable(source)));
    expect(tables.flatMap(messagesOf)).to.eql([
      'The file is larger than 250 MB.',
      'The file is empty.',
      ...Array(2).fill('This is not a CSV or TSV file.'),
    ]);
  });

  it('reads quoted line breaks across its chunks, reports progress and can be stopped', async () => {
    const text = `n,note\n${Array.from({ length: 40_000 }, (_, i) => `${i},"x\n${i}"`).join('\n')}`;
    const shares = [];
    const { columns, problems } = await readTable(text, { onProgress: (share) => shares.push(share) });
    expect([columns.n.length, problems]).to.eql([40_000, []]);
    expect(columns.n.every((n, i) => n === i && columns.note[i] === `x\n${i}`)).to.be.true;
    expect([shares.length > 4, shares.at(-1), shares]).to.eql([true, 1, shares.toSorted((a, b) => a - b)]);
    const stop = new AbortController();
    const stopped = readTable(text, { signal: stop.signal, onProgress: () => stop.abort() });
    expect(await stopped.catch(({ name }) => name)).to.equal('AbortError');
  });

  it('gives back any table, however it is saved', () => {
    const KINDS = {
      number: fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100),
      date: fc.integer({ min: 0, max: 20_000 }).map((day) => new Date(day * 864e5).toISOString().slice(0, 10)),
      text: fc.string({ unit: fc.constantFrom(...'ab é,;"\n\t|'), maxLength: 6 }).map((text) => `w${text}z`),
    };
    const tables = fc
      .tuple(
        fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 2, maxLength: 5 }),
        fc.integer({ min: 1, max: 8 }),
      )
      .chain(([kinds, length]) =>
        fc.tuple(...kinds.map((kind) => fc.array(KINDS[kind], { minLength: length, maxLength: length }))),
      );
    const forms = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t'),
      newline: fc.constantFrom('\n', '\r\n', '\n\n'),
      tag: fc.constantFrom('en', 'de', 'fr', 'de-CH'),
      encode: fc.constantFrom(utf8, utf16, (text) => utf8(`\ufeff${text}`)),
      title: fc.constantFrom('', 'A title\n'),
    });
    const property = fc.asyncProperty(tables, forms, async (columns, { delimiter, newline, tag, encode, title }) => {
      const names = columns.map((_, i) => `c${i}`);
      const write = (cell) => {
        const text = cell.toLocaleString(tag, { minimumFractionDigits: 2 });
        return /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
      };
      const rows = [names, ...columns[0].map((_, row) => columns.map((column) => write(column[row])))];
      const table = await readTable(encode(title + rows.map((row) => row.join(delimiter)).join(newline)));
      expect([table.names, Object.values(table.columns)]).to.eql([names, columns]);
    });
    return fc.assert(property, runs(300));
  });

  it('gives even columns of their stated types, or a reason, for any text', () => {
    const pieces = fc.constantFrom(...',;\t\n\r" .-/019aé\0'.split(''), 'NA', 'sep=', '2025-01-02', '1e5', '__proto__');
    const property = fc.asyncProperty(fc.string({ unit: pieces, maxLength: 60, size: 'max' }), async (text) => {
      const { names, columns, types, problems } = await readTable(utf8(text));
      if (!names.length) expect(problems[0].message).to.match(/^(The file is empty|This is not a CSV)/);
      expect(new Set(names.map((name) => columns[name].length)).size).to.be.below(2);
      expect(Object.keys(columns)).to.have.members(names);
      for (const name of names) {
        const wanted = types[name] === 'number' ? 'number' : 'string';
        expect(columns[name].every((cell) => cell === null || (typeof cell === wanted && cell === cell))).to.be.true;
      }
    });
    return fc.assert(property, runs(500));
  });
});
