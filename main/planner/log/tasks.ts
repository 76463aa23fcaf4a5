import { writeXlsx } from '../../files/write-table'

export const logTasks = { 'log.workbook': writeXlsx }
