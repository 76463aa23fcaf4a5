import type { LogLine } from '../../core/export/log-table'

/** What `assign` writes, prints and remarks. */
export interface Assigned {
  lines: (LogLine & { share: number; rule: string })[]
  summary: string[][]
  notes: string[]
}
