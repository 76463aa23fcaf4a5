import type { OnProgress } from '../../../core/problem/progress'
import { faultRows } from '../../../core/tables/fault-rows'
import { writeCsv } from '../../files/write-table'
import { arrivalJobs } from './arrival-jobs'
import { planImport, type ImportRequest } from './plan-import'
import { prepareImport } from './prepare-import'
import { previewOf } from './preview'

export const importingTasks = {
  'importing.preview': (request: ImportRequest, onProgress: OnProgress) =>
    previewOf(planImport(request, { onProgress, summarise: true }), request.history),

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
