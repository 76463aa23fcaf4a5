import type { OnProgress } from '../../../core/problem/progress'
import { faultRows } from '../../../core/tables/fault-rows'
import { withKeptCells } from '../../files/read-file'
import { writeCsv } from '../../files/write-table'
import { arrivalJobs } from './arrival-jobs'
import { planImport, type ImportRequest } from './plan-import'
import { prepareImport } from './prepare-import'
import { previewOf } from './preview'

export const importingTasks = {
  'importing.preview': (request: ImportRequest & { now: number }, onProgress: OnProgress) => {
    onProgress(0, 'Opening the file')
    const file = withKeptCells(request.file)
    const preview = previewOf(
      planImport({ ...request, file }, { onProgress, summarise: true }),
      request.history,
      request.now,
    )
    return { preview, newCells: request.file.cells ? undefined : file.cells }
  },

  'importing.problems': (request: ImportRequest, onProgress: OnProgress) =>
    writeCsv(faultRows(planImport(request, { onProgress }).reading.faults), { forExcel: true }),

  'importing.prepare': prepareImport,
  'importing.arrivals': arrivalJobs,
}

declare module '../task' {
  interface TasksByRoom {
    importing: typeof importingTasks
  }
}
