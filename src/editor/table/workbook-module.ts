import type { ReadSheets } from './workbook.js';

/** The editor's classic script has `workbook-script.ts` in the place of this module. */
export const loadSheetReader = async (): Promise<ReadSheets> => (await import('./workbook.js')).readSheets;
