import type { Fault } from '../../../../core/problem/input-error'
import type { Choices } from '../../../../core/tables/choices'
import { OpenQuestion } from '../../../../core/tables/findings'
import type { BriefReports } from '../../../../core/tables/read/read-reports'
import type { Question, Reading } from '../../../../core/tables/reading'
import { readReportsFile } from '../../../files/read-file'
import { namerOf } from '../../data/machines'
import type { ArrivalsRequest } from '../../importing/arrival-jobs'
import { headersKey } from '../../importing/mappings'
import { readUpload } from '../../importing/read-upload'
import { feedIn, type Feed } from '../../desk/read-feed'

type DroppedFile =
  | { kind: 'question'; question: Pick<Question, 'about' | 'answers' | 'cause' | 'remedy'> }
  | { kind: 'bad-rows'; count: number; first: Fault }
  | { kind: 'empty' }
  | { kind: 'read'; feed: Feed; headers: string; choices: Choices; skipped: number }

/** What the reader asks of a table that has too few columns for any layout. */
const LACKING: readonly Question['about'][] = ['layout', 'type', 'machine', 'load']
/** The layouts that tell the desk something. */
const FEEDING = ['orders', 'log', 'options', 'matrix']

/** Tells apart what a person can settle with one click. Any other fault is an InputError. */
function readDropped(request: ArrivalsRequest): DroppedFile {
  const { reading, choices } = readUpload(request, {})
  const { questions, faults, rows, columns } = reading
  const read = { kind: 'read', choices, headers: headersKey(columns.map(({ header }) => header)) } as const

  let brief: BriefReports | undefined
  try {
    brief = mayHoldReports(reading) ? readReportsFile(request.file, choices) : undefined
  } catch (error) {
    if (error instanceof OpenQuestion) return { kind: 'question', question: error.question }
    throw error
  }
  const closing = brief && closingIn(brief, request)
  if (closing && brief?.isAll)
    return {
      ...read,
      skipped: 0,
      feed: { days: [], named: true, unknownTypes: [], warnings: [], isLog: true, ...closing },
    }

  if (questions.length > 0) {
    const [question] = questions
    const answers = question.answers.filter(
      ({ value }) => question.about !== 'layout' || FEEDING.includes(value),
    )
    return { kind: 'question', question: { ...question, answers } }
  }
  if (faults.length === 0 && rows.good === 0) return { kind: 'empty' }
  if (faults.length > 0 && rows.good > 0 && !request.skipBadRows)
    return { kind: 'bad-rows', count: rows.bad, first: faults[0] }
  return { ...read, skipped: rows.bad, feed: { ...feedIn(reading, request), ...closing } }
}

/** A table that reads as options may also have rows that are done. */
function mayHoldReports({ questions, layout }: Reading): boolean {
  return questions.length > 0 ? LACKING.includes(questions[0].about) : layout === 'options'
}

function closingIn(
  { reports: given }: BriefReports,
  { history }: ArrivalsRequest,
): Pick<Feed, 'reports' | 'cancelled'> {
  const nameOf = namerOf(history.machines)
  const reports = given.map(({ signs, ...report }) => ({
    ...report,
    signs: signs && { ...signs, machine: signs.machine && nameOf(signs.machine) },
  }))
  return {
    reports: reports
      .filter(({ state }) => state === 'done')
      .toSorted((a, b) => (a.end ?? 0) - (b.end ?? 0))
      .map(({ id, step, signs, machine, start, end }) => ({
        id,
        step,
        signs,
        machine: machine && nameOf(machine),
        ...(end === undefined ? { untimed: true as const } : { start, end }),
      })),
    cancelled: reports.filter(({ state }) => state === 'cancelled'),
  }
}

export const watchTasks = { 'watch.read': readDropped }

declare module '../../task' {
  interface TasksByRoom {
    watch: typeof watchTasks
  }
}
