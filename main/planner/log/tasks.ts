import { writeXlsx } from '../../files/write-table'

export const logTasks = { 'log.workbook': writeXlsx }

declare module '../task' {
  interface TasksByRoom {
    log: typeof logTasks
  }
}
