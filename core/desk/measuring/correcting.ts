import type { Job } from '../../problem/job'
import { detailsOf } from '../../problem/job-fields'
import type { Draft } from '../drafting/draft'
import { hasLoggedChangeovers, type ClockSetting } from '../floor/setting'
import { isTouched, revised, type Work } from '../floor/work'
import { cellsOf, pacesOn } from './measured'
import { settled, type Paces } from './paces'

/** An operator who reports the start after setting up makes a changeover look like none, so it is never cut further. */
const SHORTEST_CHANGEOVER = 0.5

/** A command that adds orders reports nothing, so it need not go through the floor again for each of them. */
const pacesOfDraft = new WeakMap<Draft, Paces>()

function loadsOf({ options }: Job): number[] {
  return options.map(({ amounts }) => amounts[0].load)
}

function withLoads(job: Job, loads: readonly number[]): Job {
  const options = job.options.map((option, k) => ({
    ...option,
    amounts: [{ ...option.amounts[0], load: loads[k] }],
  }))
  return { ...job, options }
}

/** A job's run times as reports correct them, or undefined if they stay. Only estimates from a work log ever change. */
function correctedLoads(
  setting: ClockSetting,
  paces: Paces,
  work: Pick<Work, 'job' | 'corrected'>,
  isNew: boolean,
): number[] | undefined {
  const [timed, loads] = [cellsOf(setting).of(work), loadsOf(work.job)]
  const wanted = timed.map(({ cell, planned }, k) => {
    if (cell.source !== 'log' || !(planned > 0)) return loads[k]
    const used = loads[k] / planned
    const isGoodEnough = !isNew && settled(used, paces.factorOf(cell)) === used
    return isGoodEnough ? loads[k] : planned * paces.steadyFactorOf(cell)
  })
  return wanted.some((load, k) => load !== loads[k]) ? wanted : undefined
}

/** Puts new jobs on the floor as one order, with the times that reports have taught. */
export function addCorrected(draft: Draft, jobs: readonly Job[], order: number): Work[] {
  const paces = pacesOfDraft.get(draft) ?? pacesOn(draft.schedule)
  pacesOfDraft.set(draft, paces)
  return jobs.map((job) => {
    const loads = correctedLoads(draft.setting, paces, { job }, true)
    if (!loads) return draft.add(job, order)
    const work: Work = { ...draft.add(withLoads(job, loads), order), corrected: true }
    draft.put(work)
    return work
  })
}

/** A job with the times that the table gives it, which is how other systems and the history know it. */
export function uncorrected(setting: ClockSetting, { job, corrected }: Work): Job {
  if (!corrected) return job
  const typed = { ...job, type: job.type ?? '' }
  const tableLoads = job.options.map(
    ({ amounts: [{ machine, load }] }) => setting.records?.timer.cellOf(typed, machine)?.minutes ?? load,
  )
  return withLoads(job, tableLoads)
}

/** Gives the jobs that have not begun, and the changeovers, the times that the reports so far call for. */
export function followReports(draft: Draft): void {
  const { schedule, setting, floor, now } = draft
  const paces = pacesOn(schedule)
  if (paces.runs === 0) return
  for (const work of floor.jobs.values()) {
    const loads = isTouched(work) ? undefined : correctedLoads(setting, paces, work, false)
    if (!loads) continue
    const revision = { details: detailsOf(work.job), loads }
    draft.put({ ...work, revision, job: revised(work.job, revision), corrected: true })
  }
  const { changeoverPaces = [] } = floor
  const changed = setting.machines.flatMap(({ name: machine }) => {
    const used = changeoverPaces.findLast((pace) => pace.machine === machine)?.factor ?? 1
    const estimate = Math.max(SHORTEST_CHANGEOVER, paces.changeoverOn(machine).factor)
    if (settled(used, estimate) === used && used === 1) return []
    const factor = hasLoggedChangeovers(setting, floor.shop, machine) ? settled(used, estimate) : 1
    return factor === used ? [] : { machine, since: now, factor }
  })
  if (changed.length > 0) draft.change({ changeoverPaces: [...changeoverPaces, ...changed] })
}
