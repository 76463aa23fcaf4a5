import { expect } from 'vitest'
import type { AppProcess } from '../app-process'
import type { DeskScript, DeskStep } from './desk-script'
import type { Workload } from './workload'

const PAGE = 1000

/** Runs the desk's script. Every confirmed step must be in the log exactly once, and in order. */
export function deskWorkload({ assign, steps }: DeskScript): Workload {
  const confirmed: string[] = []
  const spent = new Set<DeskStep>()
  let [jobs, turn] = [0, 0]
  let unanswered: { call: string; input: object; file?: string; entry: string; jobs: number } | undefined

  async function prepare(app: AppProcess) {
    while (spent.has(steps[turn % steps.length])) turn++
    const step = steps[turn % steps.length]
    if (step.once) spent.add(step)
    const number = jobs + Number(step === assign)
    const job = { id: `Job ${number}`, number }
    const input = { ...(await step.input(app, job)), request: `step ${confirmed.length}` }
    return {
      call: step.call,
      input,
      file: step.file?.(job),
      entry: entryOf(step.kind, step.ofJob && job.id),
      jobs: number,
    }
  }

  async function step(app: AppProcess) {
    unanswered ??= await prepare(app)
    const { call, input, file } = unanswered
    await app.call(call, file ? { ...input, upload: await app.upload('export.csv', file) } : input)
    confirmed.push(unanswered.entry)
    jobs = unanswered.jobs
    turn++
    unanswered = undefined
  }

  return {
    name: 'desk',
    count: () => confirmed.length,
    isInterrupted: () => unanswered !== undefined,
    step,
    async audit(app) {
      spent.clear()
      expect((await logOf(app, steps)).slice(0, confirmed.length)).toEqual(confirmed)
      // Sent again as a page would: whether or not the first try got through, it takes effect once.
      if (unanswered) await step(app)
      expect(await logOf(app, steps)).toEqual(confirmed)
    },
  }
}

const entryOf = (kind: string, job?: string) => (job ? `${kind} ${job}` : kind)

async function logOf(app: AppProcess, steps: DeskStep[]) {
  const log: { kind: string; job?: string }[] = []
  for (let offset = 0; offset === log.length; offset += PAGE)
    log.push(...(await app.call('log.entries', { filter: {}, offset, limit: PAGE })).entries)
  return log
    .filter((entry) => steps.some(({ kind }) => kind === entry.kind))
    .map(({ kind, job }) => entryOf(kind, job))
    .reverse()
}
