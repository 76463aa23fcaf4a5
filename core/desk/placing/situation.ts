import { RECENT_JOBS, type Dispatcher, type Placing } from '../../schedule/dispatch/dispatcher'
import { dispatcherFor } from '../../schedule/dispatch/replay'
import type { Layer } from '../../schedule/dispatch/learned'
import type { Sequence } from '../../schedule/timing/plan'
import { modelFor } from '../floor/serving-model'
import { isPlaced } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import { engineView, stays, type EngineView } from './engine-view'
import { guardStatus, latestOrders, midnightBefore } from './guard'

/** The floor as live dispatch takes it. */
export interface Situation extends Pick<Placing, 'isPinned'> {
  view: EngineView
  layer: Layer
  /** A dispatcher at this moment, with these jobs waiting. */
  dispatcherWith(waiting: Sequence): Dispatcher
}

function layerAt(schedule: Schedule): Layer {
  const model = modelFor(schedule.setting.model, schedule.objective)
  return model && ['following', 'at-risk'].includes(guardStatus(schedule).state) ? model.layer : 'plain'
}

/** `arriving` gives the options that each job may take. */
export function situationOf(
  schedule: Schedule,
  arriving: ReadonlyMap<number, readonly number[]>,
  layer = layerAt(schedule),
): Situation {
  const { moves, frozenMinutes } = schedule.setting
  const view = engineView(schedule, moves, arriving, latestOrders(schedule, RECENT_JOBS))
  const { works, problem } = view
  // Taking a job out of its line lets others slide into the frozen time. That must not keep it from going back.
  const isAgain = works.some((work) => arriving.has(work.number) && isPlaced(work))
  const hasPins = works.some(({ pinned }) => pinned)
  const settings = {
    model: modelFor(schedule.setting.model, schedule.objective),
    layer,
    moves,
    frozen: isAgain ? 0 : frozenMinutes,
    midnight: midnightBefore(schedule, schedule.now),
  }
  return {
    view,
    layer,
    isPinned: isAgain
      ? (job) => stays(schedule, works[job])
      : hasPins
        ? (job) => works[job].pinned === true
        : undefined,
    dispatcherWith(waiting) {
      const dispatcher = dispatcherFor(problem, settings)
      for (const order of view.known) dispatcher.remember(order)
      dispatcher.advance(view.now)
      dispatcher.adopt(waiting)
      return dispatcher
    },
  }
}
