import { writeXlsx } from '../../files/write-table'

/** A sheet whose rows are one JSON text, since a thread is sent that far more quickly than its cells. */
export interface PackedSheet {
  name: string
  rows: string
}

export const logTasks = {
  'log.workbook': (sheets: readonly PackedSheet[]) =>
    writeXlsx(sheets.map(({ name, rows }) => ({ name, rows: JSON.parse(rows) }))),
}

declare module '../task' {
  interface TasksByRoom {
    log: typeof logTasks
  }
}
