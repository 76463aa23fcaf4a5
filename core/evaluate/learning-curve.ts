import { hindsightBound } from './optimum'
import { replayDay } from '../assign/replay'
import { holdOut } from '../train/hold-out'
import { advantage } from '../statistics/advantage'
import { mean } from '../statistics/mean'
import { describeRatios } from './describe-ratios'
import type { Day } from '../problem/day'
import { parseObjective, ratioToBound } from '../problem/objective'
import type { OnProgress } from '../problem/progress'
import { train, type TrainSettings } from '../train/train'

export interface LearningCurve {
  /** Trained on so many days, the steered policy's mean result over the bound on held-out days. */
  points: { days: number; ratio: number }[]
  /** Null when there are too few days to tell. */
  enough: boolean | null
  verdict: string
}

const MOST_HELD_OUT = 8
const MOST_POINTS = 6
const LEAST_DAYS = 4
const WORTHWHILE_GAIN = 0.005

/** Answers "is my history long enough?" by halving it again and again, and testing on the same later days. */
export function learningCurve(
  history: readonly Day[],
  settings: TrainSettings,
  onProgress?: OnProgress,
): LearningCurve {
  const objective = parseObjective(settings.objective)
  const { machines } = settings
  const { earlier, later } = holdOut(history, MOST_HELD_OUT)
  const bounds = later.map((day) => hindsightBound(day, objective, machines))
  const sizes: number[] = []
  for (let days = earlier.length; days >= 1 && sizes.length < MOST_POINTS; days = Math.floor(days / 2))
    sizes.unshift(days)

  const ratios = sizes.map((days, point) => {
    const model = train(earlier.slice(-days), settings)
    return later.map((day, index) => {
      onProgress?.((point + index / later.length) / sizes.length, 'Trying shorter histories')
      return ratioToBound(objective, replayDay(day, { model, machines }).value, bounds[index])
    })
  })
  const points = sizes.map((days, point) => ({ days, ratio: mean(ratios[point]) }))
  if (earlier.length < LEAST_DAYS)
    return {
      points,
      enough: null,
      verdict: 'There are too few days to tell whether more would help. Six are needed.',
    }

  const all = sizes.length - 1
  const beats = (point: number, other: number): boolean => {
    const { gain, clear } = advantage(ratios[point], ratios[other])
    return clear && gain > WORTHWHILE_GAIN
  }
  const against = (point: number): string =>
    `Learning from the latest ${sizes[point]} days ended ${describeRatios(ratios[point])} on later days, and from all ${sizes[all]} it ended ${describeRatios(ratios[all])}.`
  if (beats(all, all - 1))
    return { points, enough: false, verdict: `More history should still help. ${against(all - 1)}` }

  const shorter = sizes.findLastIndex((days, point) => days > 1 && beats(point, all))
  const verdict =
    shorter < 0
      ? `The history looks long enough: doubling it brought no clear gain. ${against(all - 1)}`
      : `The history is long enough, and its older days may mislead. ${against(shorter)}`
  return { points, enough: true, verdict }
}
