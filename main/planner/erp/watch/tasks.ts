import type { Fault } from '../../../../core/problem/input-error'
import type { Choices } from '../../../../core/tables/choices'
import type { Question } from '../../../../core/tables/reading'
import type { ArrivalsRequest } from '../../importing/arrival-jobs'
import { headersKey } from '../../importing/mappings'
import { readUpload } from '../../importing/read-upload'
import { feedIn, type Feed } from '../../today/clock/read-feed'

export type DroppedFile =
  | { kind: 'question'; question: Question }
  | { kind: 'bad-rows'; count: number; first: Fault }
  | { kind: 'empty' }
  | { kind: 'read'; feed: Feed; headers: string; choices: Choices; skipped: number }

/** Tells apart what a person can settle with one click. Any other fault is an InputError. */
function readDropped(request: ArrivalsRequest): DroppedFile {
  const { reading, choices } = readUpload(request, {})
  const { questions, faults, rows, columns } = reading
  if (questions.length > 0) return { kind: 'question', question: questions[0] }
  if (faults.length === 0 && rows.good === 0) return { kind: 'empty' }
  if (faults.length > 0 && rows.good > 0 && !request.skipBadRows)
    return { kind: 'bad-rows', count: rows.bad, first: faults[0] }
  const headers = headersKey(columns.map(({ header }) => header))
  return { kind: 'read', feed: feedIn(reading, request), headers, choices, skipped: rows.bad }
}

export const watchTasks = { 'watch.read': readDropped }

declare module '../../task' {
  interface TasksByRoom {
    watch: typeof watchTasks
  }
}
