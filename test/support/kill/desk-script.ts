import { assignment, MACHINES, type AppClient } from '../main-job'

/** The latest job that the script has assigned. */
export interface LatestJob {
  id: string
  number: number
}

export interface DeskStep {
  call: string
  /** The kind of the one log entry that it must leave. Entries of kinds that no step names are ignored. */
  kind: string
  /** Whether that entry names the latest job. */
  ofJob?: true
  /** Skipped once it has run since the last kill. */
  once?: true
  /** A file that the call reads. An upload does not outlast a kill, so it is sent for each try. */
  file?(job: LatestJob): string
  /** The call's input, less the request id. */
  input(app: AppClient, job: LatestJob): object | Promise<object>
}

export interface DeskScript {
  /** The step that makes a new job. */
  assign: DeskStep
  steps: DeskStep[]
  setUp?(app: AppClient): Promise<void>
}

const ASSIGN: DeskStep = {
  call: 'today.assign',
  kind: 'assigned',
  ofJob: true,
  input: (app, { id }) => assignment(app, id),
}

/** What the kill test does at the desk, over and over. To cover another event, add a step where it is allowed. */
const STEPS: DeskStep[] = [
  ASSIGN,
  {
    call: 'today.finish',
    kind: 'finished',
    ofJob: true,
    input: (_, job) => ({ job: job.number, amount: 20 }),
  },
  ASSIGN,
  {
    call: 'today.cancel',
    kind: 'cancelled',
    ofJob: true,
    input: (_, job) => ({ job: job.number, reason: 'Withdrawn' }),
  },
  { call: 'today.setDown', kind: 'down', input: () => ({ machine: MACHINES[1], down: true }) },
  ASSIGN,
  { call: 'today.setDown', kind: 'up', input: () => ({ machine: MACHINES[1], down: false }) },
  ...Array<DeskStep>(8).fill(ASSIGN),
  {
    call: 'today.close',
    kind: 'closed',
    // An import starts over when a day joins the history, so closing all the time would let none finish.
    once: true,
    input: async (app) => ({ revision: (await app.call('today.view')).revision, carryOver: false }),
  },
]

export const DESK_SCRIPT: DeskScript = { assign: ASSIGN, steps: STEPS }
