import type { Ladder } from '../model/ladder'
import type { Advantage } from '../../statistics/advantage'
import { formatCount, formatMinutes, formatNumber, formatPercent } from '../../words/format'
import { asShown, LEAST_GAIN, type Finding } from './finding'
import { MOST_MISS, type RecordCheck } from './record-check'

export interface Verdict {
  finding: Finding
  headline: string
  reasons: string[]
}

interface BacktestEvidence {
  ladder: Ladder
  /** The learned layer that is judged, and whether training on the earlier days kept it. */
  layer: 'weights' | 'steered'
  wasKept: boolean
  overPlain: Advantage
  /** For the days of a work log. */
  overAsDone: Advantage | null
  record: RecordCheck | null
}

/** With fewer, the scatter between days cannot be judged. */
export const FEWEST_TEST_DAYS = 3
/** A third of a history is held out, and this is the shortest whose third rounds to `FEWEST_TEST_DAYS`. */
export const SHORTEST_HISTORY = 3 * FEWEST_TEST_DAYS - 1
/** A typical job whose estimate is off by less than this factor does not explain a miss. */
const NOTABLE_FACTOR = 1.15

const HEADLINES: Record<Finding, string> = {
  helps: 'Learning helps.',
  'may-be-chance': 'It is not clear that learning helps.',
  'no-gain': 'Learning does not help on these days.',
  'too-few-days': 'It is not clear yet what learning brings: there are too few days for a verdict.',
  'misses-record': 'No saving can be claimed: the estimated run times do not match the log.',
}

export function verdictOn(evidence: BacktestEvidence): Verdict {
  return verdictOf(...judge(evidence))
}

export function verdictOf(finding: Finding, ...reasons: string[]): Verdict {
  return { finding, headline: HEADLINES[finding], reasons }
}

export function tooFewDays(days: number): string {
  return `Only ${formatCount(days, 'later day')} could be replayed. A verdict needs ${FEWEST_TEST_DAYS}, which takes ${SHORTEST_HISTORY} past days in all.`
}

function judge({
  ladder,
  layer,
  wasKept,
  overPlain,
  overAsDone,
  record,
}: BacktestEvidence): [Finding, ...string[]] {
  const days = formatCount(ladder.days, 'later day')
  if (record && !record.trusted) return ['misses-record', ...explainMiss(record)]
  if (ladder.days < FEWEST_TEST_DAYS) return ['too-few-days', tooFewDays(ladder.days)]

  const plain = 'the best rule that learns nothing'
  const [closest, rival] =
    overAsDone && overAsDone.gain < overPlain.gain
      ? [overAsDone, 'the choices that were really made']
      : [overPlain, plain]
  const { gain } = closest
  if (gain <= LEAST_GAIN) {
    const ended = gain < -LEAST_GAIN ? `${formatPercent(-gain)} behind` : 'level with'
    return ['no-gain', `Over ${days} it ended ${ended} ${rival}.`]
  }
  const isClear = overPlain.clear && (overAsDone?.clear ?? true)
  if (!isClear || !wasKept) {
    const doubt = isClear
      ? 'On the earlier days a plain rule did as well, so the lead may not last.'
      : 'The days differ so much that this may be chance. More days would tell.'
    return ['may-be-chance', `Over ${days} it ended ${formatPercent(gain)} ahead of ${rival}.`, doubt]
  }

  const reasons = [
    `Over ${days} it ended ${formatPercent(overPlain.gain)} better than ${plain}.`,
    credit(asShown(ladder), layer),
  ]
  if (overAsDone)
    reasons.push(
      `Against the choices that were really made, the saving is ${formatPercent(overAsDone.gain)}. Times come from the work log, so any saving is an estimate, and too large if the short times were easy jobs.`,
    )
  return ['helps', ...reasons]
}

/** Says which layer brought the gain. */
function credit({ weights, steered }: Ladder, layer: BacktestEvidence['layer']): string {
  if (layer === 'weights')
    return 'That comes from the weights (α) alone; training did not keep looking ahead.'
  if (weights.gain <= LEAST_GAIN)
    return 'That comes from looking ahead; the weights (α) alone gained nothing.'
  if (steered.gain <= LEAST_GAIN) return 'That comes from the weights (α); looking ahead added nothing.'
  return `The weights (α) brought ${formatPercent(weights.gain)}, and looking ahead ${formatPercent(steered.gain)}.`
}

export function explainMiss({ recorded, replayed, miss, dailyMiss, furthest }: RecordCheck): string[] {
  const opening = 'With the very choices that were made, but the estimated times,'
  if (Math.abs(miss) <= MOST_MISS)
    return [
      `${opening} a usual day ends ${formatPercent(dailyMiss, 0)} from what the log recorded, some above and some below.`,
      `The types say too little about the times. ${finerData(furthest)}`,
    ]
  const howFar =
    replayed > 2 * recorded && recorded > 0
      ? `at ${formatNumber(replayed / recorded)} times`
      : `${formatPercent(Math.abs(miss), 0)} ${miss > 0 ? 'above' : 'below'}`
  return [
    `${opening} the days end ${howFar} what the log recorded.`,
    `${furthest.machine} gets ${formatMinutes(furthest.estimated)} a day, where the log has ${formatMinutes(furthest.recorded)}.`,
    likelyCause(furthest, miss > 0),
  ]
}

/** An estimate is a median of the log's rows, so it should be too long for about half of the jobs. */
function likelyCause(machine: RecordCheck['furthest'], isTooLong: boolean): string {
  const { recorded, estimated, scatter } = machine
  // A total that is off by far more than its typical job must come from a few of them.
  if (scatter <= NOTABLE_FACTOR || Math.max(recorded / estimated, estimated / recorded) > scatter ** 2)
    return 'A few of its jobs make most of the difference. Look in the log for stops, bookings left open and mistyped quantities, and leave them out.'
  if (isTooLong && machine.bias > NOTABLE_FACTOR)
    return 'Most of its jobs are estimated longer than it was busy with them, as happens where several run at once. If so, it would help to import each station or person as a machine of its own. If not, correct its run times.'
  if (!isTooLong && machine.bias < 1 / NOTABLE_FACTOR)
    return 'Most of its jobs took longer than estimated. If the work has changed, leave out the older days; if not, correct its run times.'
  return `A typical job there is off by a factor of ${formatNumber(scatter, 1)}, so its type says too little about its time. ${finerData(machine)}`
}

function finerData({ hasQuantities }: RecordCheck['furthest']): string {
  const more = hasQuantities
    ? 'a finer type, such as the product with its operation'
    : 'quantities or a finer type'
  return `It would help to import the log with ${more}.`
}
