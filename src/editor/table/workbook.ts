// The cells of an Excel workbook. This module and its library load only when one is opened.
import readXlsxFile from 'read-excel-file/universal';

export interface Sheet {
  name: string;
  rows: unknown[][];
}

export type ReadSheets = (bytes: ArrayBuffer) => Promise<Sheet[]>;

export const readSheets: ReadSheets = async (bytes) =>
  (await readXlsxFile(bytes)).map(({ sheet, data }) => ({ name: sheet, rows: data }));
