import type { LogRow } from '../../problem/work-log'
import { median, quantile } from '../../statistics/median'
import { formatCount, formatOdds, formatPercent, formatLeadTime } from '../../words/format'
import { CALIBRATION } from '../simulate/calibration'
import type { LogSetting } from '../train/logged-floor'
import { orderLogOf, type LoggedOrder, type OrderLog } from '../train/logged-orders'
import { isOnRecord, ODDS, PastPromises, showsLeadTimes, startingChecks } from '../train/past-promises'

/** Loadline's promise, the plan's own ready time, and the lead time within which 9 in 10 earlier orders had ended. */
export const PROMISE_WAYS = ['promise', 'plan', 'naive'] as const
export type PromiseWay = (typeof PROMISE_WAYS)[number]

/** Lead times are in minutes on the calendar, from an order's arrival. */
export interface PromiseFigures {
  /** How many orders were judged. Every way is judged on the same ones. */
  orders: number
  /** Those of the same days that were not: their work was never seen before, or the log ends before they or their promises do. */
  untimed: number
  open: number
  /** Of the judged orders, how many the log leaves unfinished. They broke every promise, and count with their time so far. */
  unfinished: number
  /** The real lead time that half of the orders kept, and the one that 9 in 10 did. */
  took: { median: number; long: number }
  ways: { way: PromiseWay; kept: number; medianLeadTime: number }[]
}

/** How promises would have fared against a log's own recorded ends. */
export interface PromiseBacktest {
  /** Null where that cannot be told. */
  figures: PromiseFigures | null
  headline: string
  reasons: string[]
}

/** Promises begin after this part of the log. A later start would leave few orders whose promises the log outlasts. */
const LEARNING_PART = 0.25
/** In a longer log, an even sample of so many moments of arrival is promised. */
const MOST_MOMENTS = 250
/** With fewer orders, a share kept is off by more than 13 points one time in twenty. */
const FEWEST_ORDERS = 20
/** Orders are judged up to the latest arrival that leaves at most this share of them undecided. */
const MOST_OPEN = 0.1

/** An order with the moment that each way named for it. */
interface Outcome {
  order: LoggedOrder
  said: Record<PromiseWay, number>
}

const untold = (reason: string): PromiseBacktest => ({
  figures: null,
  headline: 'How promises would have fared cannot be told.',
  reasons: [reason],
})

export function backtestPromises(
  rows: readonly LogRow[],
  setting: LogSetting,
  onProgress?: (fraction: number) => void,
): PromiseBacktest {
  if (rows.length === 0) return untold('That takes a work log, which records when each order really ended.')
  const log = orderLogOf(rows, setting.shop)
  if (log.orders.length === 0)
    return untold('The log does not say when its jobs started or ended. Add a column of starts or of ends.')
  if (!showsLeadTimes(log))
    return untold(
      'The log does not say when its orders arrived, so it has no lead times. Add a column of arrivals.',
    )

  const from = log.from + LEARNING_PART * (log.to - log.from)
  // An order that never started is missing from the log, so the last arrivals in it are only the lucky ones.
  const until =
    log.to -
    quantile(
      log.orders.map(({ arrival, steps }) => steps[0].start - arrival),
      1 - MOST_OPEN,
    )
  const later = log.orders.filter(({ arrival }) => arrival >= from && arrival <= until)
  const past = new PastPromises(log, setting, startingChecks(log, setting, from))
  const untimed = past.promise(later, MOST_MOMENTS, onProgress)
  const outcomes = outcomesOf(past)
  const isOpen = ({ order, said }: Outcome): boolean =>
    !order.isFinished && Object.values(said).some((moment) => moment > log.to)
  const cohort = cohortOf(outcomes, isOpen)
  const judged = cohort.filter((outcome) => !isOpen(outcome))
  if (judged.length < FEWEST_ORDERS) return untold(tooFew(judged.length, untimed.length))

  const leadTime = ({ arrival }: LoggedOrder, moment: number): number => (moment - arrival) / 60
  const took = judged.map(({ order }) => leadTime(order, order.isFinished ? order.end : log.to))
  const figures: PromiseFigures = {
    orders: judged.length,
    untimed: untimed.filter(({ arrival }) => arrival <= cohort[cohort.length - 1].order.arrival).length,
    open: cohort.length - judged.length,
    unfinished: judged.filter(({ order }) => !order.isFinished).length,
    took: { median: median([...took]), long: quantile(took, ODDS) },
    ways: PROMISE_WAYS.map((way) => ({
      way,
      kept: judged.filter(({ order, said }) => order.isFinished && order.end <= said[way]).length,
      medianLeadTime: median(judged.map(({ order, said }) => leadTime(order, said[way]))),
    })),
  }
  return { figures, headline: headlineOf(figures), reasons: reasonsOf(figures, log) }
}

/** An order is left out if none had ended before it came. */
function outcomesOf(past: PastPromises): Outcome[] {
  const ended = past.log.orders.filter((order) => order.isFinished && isOnRecord(order))
  const leadTimes = ended.sort((a, b) => a.end - b.end).map((order) => past.since(order, order.end))
  return past.promises.flatMap(({ order, promise, planned }) => {
    const known = ended.findLastIndex(({ end }) => end <= order.arrival) + 1
    if (known === 0) return []
    const naive = quantile(leadTimes.slice(Math.max(0, known - CALIBRATION.checks), known), ODDS)
    const at = (minutes: number): number => past.after(order, minutes)
    return { order, said: { promise: at(promise), plan: at(planned), naive: at(naive) } }
  })
}

/** Choosing orders by their arrival alone favours neither the quick ones nor the short promises. */
function cohortOf(outcomes: readonly Outcome[], isOpen: (outcome: Outcome) => boolean): Outcome[] {
  let [open, size] = [0, 0]
  outcomes.forEach((outcome, at) => {
    open += Number(isOpen(outcome))
    const isLastOfMoment = outcomes[at + 1]?.order.arrival !== outcome.order.arrival
    if (isLastOfMoment && open <= MOST_OPEN * (at + 1)) size = at + 1
  })
  return outcomes.slice(0, size)
}

function tooFew(orders: number, untimed: number): string {
  const cause =
    untimed > orders
      ? ` For ${formatCount(untimed, 'order')}, no earlier one showed the steps and run times.`
      : ''
  return `It takes ${FEWEST_ORDERS} orders that the log follows to their end, after its first quarter, and it has ${orders}.${cause}`
}

function headlineOf({ orders, ways: [{ kept }] }: PromiseFigures): string {
  const share = formatPercent(kept / orders, 0)
  return `Of ${formatCount(orders, 'promise')}, ${kept} would have been kept (${share}), where the aim is ${formatOdds(ODDS)}.`
}

function reasonsOf(figures: PromiseFigures, log: OrderLog): string[] {
  const { orders, untimed, open, unfinished, took } = figures
  const shortfall = ODDS - figures.ways[0].kept / orders
  const isShort = shortfall > 2 * Math.sqrt((ODDS * (1 - ODDS)) / orders)
  const sentences = [
    shortfall > 0 &&
      (isShort
        ? 'That falls short by more than chance explains.'
        : 'With so few orders, the shortfall may be chance.'),
    'Each order was promised from what the log showed by then, and the work ran as it really did, not by Loadline’s lists.',
    `Half of the orders really took up to ${formatLeadTime(took.median)}, and 9 in 10 up to ${formatLeadTime(took.long)}.`,
    60 * took.long > LEARNING_PART * (log.to - log.from) &&
      'That is long for a log of this length, so the first promises were made before any slow order had been seen to end.',
    log.orders.some(({ hasArrival }) => !hasArrival) &&
      'The log does not say when orders arrived, so these times count from the first start, and the wait before it cannot be told.',
    unfinished > 0 &&
      `${formatCount(unfinished, 'order')} that the log leaves unfinished ${unfinished > 1 ? 'count' : 'counts'} as late.`,
    open > 0 &&
      `Left out: ${formatCount(open, 'unfinished order')} with a promise beyond the log’s end. Were those late, ${formatPercent(figures.ways[0].kept / (orders + open), 0)} would be kept.`,
    untimed > 0 &&
      `Not promised: ${formatCount(untimed, 'order')} whose steps or run times no earlier one had shown.`,
  ]
  return sentences.filter((sentence) => sentence !== false)
}
