import type { DayEvent, EventKind } from '../../events/events'
import { nextLists } from '../../schedule/simulate/next-jobs'
import type { Draft } from '../drafting/draft'
import { machineAt } from '../floor/work'
import { takeSequence } from '../placing/engine-view'
import type { Schedule } from '../timing/schedule'
import { isChecked } from './record'
import { sceneOf } from './scene'

/** On a floor that reports, chooses the machines' next jobs by drawn futures. Any other floor runs as it was planned. `before` has the lists that people last saw. */
export function decideAgain(draft: Draft, before: Schedule): void {
  const { schedule } = draft
  if (!isChecked(schedule)) return
  const scene = sceneOf(schedule)
  const { problem, works } = scene
  if (works.every(({ run }) => run)) return
  const shown = Int32Array.from(problem.machines, (machine) => {
    const next = before.lineOf(machine).find(({ number }) => !draft.floor.jobs.get(number)?.run)
    return works.findIndex(({ number }) => number === next?.number)
  })
  const { jobs, option, followsLists } = nextLists(scene, shown, (machine) =>
    schedule.isReporting(problem.machines[machine]),
  )
  takeSequence(draft, schedule, scene, { jobs: jobs.filter((j) => !works[j].run), option })
  if (followsLists === Boolean(draft.floor.byRule)) draft.change({ byRule: !followsLists })
}

const NEWS: readonly EventKind[] = [
  'finished',
  'progressed',
  'paused',
  'retracted',
  'down',
  'up',
  'changed',
  'cancelled',
]

/** Whether an event can change what is best done next. A start that follows the list tells nothing new. */
export function isNews(before: Schedule, event: DayEvent): boolean {
  if (event.kind !== 'started') return NEWS.includes(event.kind)
  const work = before.floor.jobs.get(event.job)
  return !work || work.option !== event.choice || before.lineOf(machineAt(work, work.option))[0] !== work
}
