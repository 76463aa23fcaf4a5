import type { Span } from './open-spans'

/** Work that overruns a shift by less than this, through rounding, does not wait for the next one. */
const ROUNDING_MINUTES = 1e-7

/**
 * One machine's working time, in a clock's minutes. Work pauses outside the open spans and goes on afterwards.
 * A time that never comes, because no shift is left, is Infinity.
 */
export class WorkingTime {
  readonly isAlwaysOpen: boolean
  private readonly opens: number[] = []
  private readonly closes: number[] = []
  /** The working minutes from minute 0 to each span's opening. */
  private readonly workBefore: number[] = []
  /** The span that was last asked about. The next question is nearly always about it or a neighbour. */
  private cursor = 0
  /** When that span opens and closes. */
  private cursorFrom = NaN
  private cursorTo = NaN

  /** Spans are taken from `source` only as they are needed. */
  constructor(private readonly source: Iterator<Span>) {
    this.extend()
    this.isAlwaysOpen = this.opens[0] === 0 && this.closes[0] === Infinity
    this.moveCursor(0)
  }

  /** A quick test, in code that is short enough to be inlined. If it says so, the machine works from one time to the other. */
  isSurelyOpen(from: number, to: number): boolean {
    return from >= this.cursorFrom && to < this.cursorTo
  }

  /** The first moment from `time` on at which the machine works. */
  nextOpen(time: number): number {
    return this.isSurelyOpen(time, time) || this.isAlwaysOpen || time === Infinity
      ? time
      : Math.max(time, this.opens[this.spanAt(time)])
  }

  /** When the stretch of work ends that holds `time`, or else the next one. */
  nextClose(time: number): number {
    if (this.isSurelyOpen(time, time)) return this.cursorTo
    return this.isAlwaysOpen || time === Infinity ? Infinity : this.closes[this.spanAt(time)]
  }

  /** When `minutes` of work end that may begin at `time`. */
  after(time: number, minutes: number): number {
    return this.isSurelyOpen(time, time + minutes) || this.isAlwaysOpen
      ? time + minutes
      : this.afterBreaks(time, minutes)
  }

  /** The working minutes from minute 0 to `time`. */
  workBy(time: number): number {
    if (this.isAlwaysOpen) return time
    const span = this.spanAt(time)
    return this.workBefore[span] + (time > this.opens[span] ? time - this.opens[span] : 0)
  }

  /** When the machine has worked this many minutes since minute 0: the inverse of `workBy`. */
  timeAt(work: number): number {
    if (this.isAlwaysOpen) return work
    const { opens, closes, workBefore } = this
    let span = this.cursor
    while (span > 0 && work <= workBefore[span] + ROUNDING_MINUTES) span--
    while (opens[span] + work - workBefore[span] > closes[span] + ROUNDING_MINUTES)
      if (++span === opens.length) this.extend()
    if (span !== this.cursor) this.moveCursor(span)
    return opens[span] + work - workBefore[span]
  }

  spansBetween(from: number, to: number): Span[] {
    const spans: Span[] = []
    for (let time = this.nextOpen(from); time < to; time = this.nextOpen(time)) {
      const end = Math.min(to, this.closes[this.spanAt(time)])
      spans.push({ from: time, to: end })
      time = end
    }
    return spans
  }

  private moveCursor(span: number): number {
    this.cursorFrom = this.opens[span]
    this.cursorTo = this.closes[span]
    return (this.cursor = span)
  }

  private afterBreaks(time: number, minutes: number): number {
    if (time === Infinity) return time
    const { opens, closes } = this
    let span = this.spanAt(time)
    const start = Math.max(time, opens[span])
    if (start + minutes <= closes[span] + ROUNDING_MINUTES) return start + minutes
    let left = minutes - (closes[span] - start)
    for (;;) {
      if (++span === opens.length) this.extend()
      if (opens[span] + left <= closes[span] + ROUNDING_MINUTES) return opens[span] + left
      left -= closes[span] - opens[span]
    }
  }

  /** The span that holds `time`, or else the next one. */
  private spanAt(time: number): number {
    const { closes } = this
    let span = this.cursor
    while (span > 0 && time < closes[span - 1]) span--
    while (time >= closes[span] && closes[span] < Infinity) if (++span === closes.length) this.extend()
    return span === this.cursor ? span : this.moveCursor(span)
  }

  /** Adds the next span that ends after minute 0. After the last comes one that opens at Infinity. */
  private extend(): void {
    const { opens, closes, workBefore } = this
    let next = this.source.next()
    while (!next.done && next.value.to <= 0) next = this.source.next()
    const last = opens.length - 1
    workBefore.push(last < 0 ? 0 : workBefore[last] + closes[last] - opens[last])
    opens.push(next.done ? Infinity : Math.max(0, next.value.from))
    closes.push(next.done ? Infinity : next.value.to)
  }
}
