import type { Situation } from '../../schedule/live/place'
import { hasStarted } from '../floor/work'
import { problemOf } from '../timing/open-work'
import type { Schedule } from '../timing/schedule'
import { engineView, type EngineView } from './engine-view'
import { guardStatus, latestOrders, midnightBefore } from './guard'

/** The floor as live dispatch takes it, with the options that each arriving job may take. */
export function situationOf(
  schedule: Schedule,
  arriving: ReadonlyMap<number, readonly number[]>,
): { situation: Situation; view: EngineView } {
  const { zone, model, moves } = schedule.setting
  // Looking ahead tells what kind of day it is from today's orders, begun ones too, and the machines that they could take.
  const looksAhead = model?.layer === 'look-ahead'
  const begun = looksAhead ? latestOrders(schedule).filter((order) => order.every(hasStarted)) : []
  const view = engineView(schedule, moves || looksAhead, arriving, begun.flat())
  const stays = new Set(view.staying)
  const situation: Situation = {
    problem: problemOf({ ...view.open, knownFamilies: looksAhead ? model.past.families : [] }, zone),
    lines: view.lines,
    now: view.now,
    midnight: midnightBefore(schedule, schedule.now),
    model,
    fallenBack: guardStatus(schedule).state === 'fallen-back',
    moves,
    stays: (job) => stays.has(job),
  }
  return { situation, view }
}
