export { readTable } from './table/read-table.js';
