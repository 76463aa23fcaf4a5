import { replayDay } from '../assign/replay'
import type { Day } from '../../problem/day'
import { parseObjective, ratioToBound } from '../../problem/objective'
import type { OnProgress } from '../../problem/progress'
import { improvement } from '../../statistics/advantage'
import { mean } from '../../statistics/mean'
import { holdOut } from '../../learn/hold-out'
import { train, type TrainSettings } from '../train/train'
import { formatPercent } from '../../words/format'
import { hindsightBound } from './optimum'
import { FEWEST_TEST_DAYS, SHORTEST_HISTORY } from './verdict'

export interface LearningCurve {
  /** Trained on so many days, the mean result on held-out days against their mean bound. */
  points: { days: number; ratio: number }[]
  /** Null when there are too few days to tell. */
  enough: boolean | null
  verdict: string
}

const MOST_HELD_OUT = 8
const MOST_POINTS = 6
/** A smaller gain is not worth collecting twice the history for. */
const WORTHWHILE_GAIN = 0.005

/**
 * Answers "is my history long enough?" by halving it again and again, and testing on the same later days.
 * It is about the settings' layer, or about looking ahead if they name none.
 */
export function learningCurve(
  history: readonly Day[],
  settings: TrainSettings,
  onProgress?: OnProgress,
): LearningCurve {
  const objective = parseObjective(settings.objective)
  const { machines, layer = 'steered' } = settings
  const { earlier, later } = holdOut(history, MOST_HELD_OUT)
  const bound = mean(later.map((day) => hindsightBound(day, objective, machines)))
  const sizes: number[] = []
  for (let days = earlier.length; days >= 1 && sizes.length < MOST_POINTS; days = Math.floor(days / 2))
    sizes.unshift(days)

  const values = sizes.map((days, point) => {
    const model = train(earlier.slice(-days), { ...settings, layer })
    return later.map((day, index) => {
      onProgress?.((point + index / later.length) / sizes.length, 'Trying shorter histories')
      return replayDay(day, { model, machines }).value
    })
  })
  const points = sizes.map((days, point) => ({
    days,
    ratio: ratioToBound(objective, mean(values[point]), bound),
  }))
  if (later.length < FEWEST_TEST_DAYS)
    return {
      points,
      enough: null,
      verdict: `There are too few days to tell whether more would help. It takes ${SHORTEST_HISTORY}.`,
    }

  const all = sizes.length - 1
  const beats = (point: number, other: number): boolean => {
    const { gain, clear } = improvement(values[point], values[other], objective.maximise)
    return clear && gain > WORTHWHILE_GAIN
  }
  const ended = (point: number): string =>
    Number.isFinite(points[point].ratio)
      ? `${formatPercent(points[point].ratio - 1)} from the bound`
      : 'at zero'
  const against = (point: number): string =>
    `On the last ${later.length} days, learning from the ${sizes[point]} before them ended ${ended(point)}, and from all ${sizes[all]} it ended ${ended(all)}.`
  if (beats(all, all - 1))
    return { points, enough: false, verdict: `More history should still help. ${against(all - 1)}` }

  const shorter = sizes.findLastIndex((days, point) => days > 1 && beats(point, all))
  const verdict =
    shorter < 0
      ? `The history looks long enough: doubling it brought no clear gain. ${against(all - 1)}`
      : `The history is long enough, and its older days may mislead. ${against(shorter)}`
  return { points, enough: true, verdict }
}
