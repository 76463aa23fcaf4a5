import type { Situation } from '../../../schedule/live/place'
import { hasStarted } from '../floor/work'
import { problemOf } from '../timing/open-work'
import type { Schedule } from '../timing/schedule'
import type { EngineView } from './engine-view'
import { guardStatus, latestOrders, midnightBefore } from './guard'

export function situationOf(schedule: Schedule, { open, lines, staying, now }: EngineView): Situation {
  const { zone, model, moves } = schedule.setting
  const stays = new Set(staying)
  // Today's orders that are in no line any more still tell what kind of day it is.
  const begun =
    model?.layer === 'look-ahead' ? latestOrders(schedule).filter((order) => order.every(hasStarted)) : []
  return {
    problem: problemOf({ ...open, jobs: [...open.jobs, ...begun.flat().map(({ job }) => job)] }, zone),
    lines,
    now,
    midnight: midnightBefore(schedule, schedule.now),
    model,
    fallenBack: guardStatus(schedule).state === 'fallen-back',
    moves,
    stays: (job) => stays.has(job),
  }
}
