import { DAY, HOUR } from '../../shared/wall-time'
import type { TimeSpan } from '../types'

/** The lengths that the zoom buttons step through. */
const ZOOMS = [1, 2, 4, 8, 12, 24, 48, 96, 168, 336, 672].map((hours) => hours * HOUR)
const [SHORTEST, LONGEST] = [HOUR, 28 * DAY]
/** Where now stands in a window that follows it, and how far it may drift before the window jumps. */
const NOW_AT = { first: 0.15, last: 0.5 }
/** The part of the window that is left free at each end when it is fitted to a span. */
const MARGIN = 0.04
/** A gesture that pauses this long has come to rest. */
const REST_MS = 150

/** The stretch of time in view, and where a time lies in it. */
export class TimeWindow {
  from = $state(0)
  length = $state(8 * HOUR)
  /** In pixels. */
  width = $state(0)
  readonly to = $derived(this.from + this.length)
  readonly canZoomIn = $derived(this.length > SHORTEST)
  readonly canZoomOut = $derived(this.length < LONGEST)
  /** It keeps up with the clock until the planner looks elsewhere. */
  follows = true
  /** Where it will start once the plan there has been read. Until then the plan that is known stays in view. */
  heading = $state<number>()
  /** A drag or the wheel is moving it from frame to frame. */
  isGliding = $state(false)
  private resting: ReturnType<typeof setTimeout> | undefined

  xOf(time: number): number {
    return ((time - this.from) / this.length) * this.width
  }

  timeAt(x: number): number {
    return this.from + (x / this.width) * this.length
  }

  /** The left edge and width of the part of a span that is in view, or within `beyond` pixels of it. */
  boxOf({ from, to }: TimeSpan, beyond = 4): { left: number; width: number } {
    const [left, right] = [from, to].map((time) =>
      Math.max(-beyond, Math.min(this.width + beyond, this.xOf(time))),
    )
    return { left, width: right - left }
  }

  shows({ from, to }: TimeSpan): boolean {
    return to >= this.from && from <= this.to
  }

  goTo(now: number): void {
    this.from = now - NOW_AT.first * this.length
    this.follows = true
    this.heading = undefined
  }

  keepUpWith(now: number): void {
    if (this.follows && (now < this.from || now > this.from + NOW_AT.last * this.length))
      this.heading = now - NOW_AT.first * this.length
  }

  arrive(): void {
    this.from = this.heading ?? this.from
    this.heading = undefined
  }

  /** Call it at each step of a gesture. */
  glide(): void {
    this.isGliding = true
    clearTimeout(this.resting)
    this.resting = setTimeout(() => (this.isGliding = false), REST_MS)
  }

  pan(seconds: number): void {
    this.from += seconds
    this.stopFollowing()
  }

  /** The time `about` stays where it is on the screen. */
  zoom(factor: number, about: number): void {
    const length = Math.max(SHORTEST, Math.min(LONGEST, this.length * factor))
    this.from = about - ((about - this.from) * length) / this.length
    this.length = length
  }

  stepZoom(way: 'in' | 'out', about: number): void {
    const next =
      way === 'in'
        ? ZOOMS.findLast((zoom) => zoom < this.length - 1)
        : ZOOMS.find((zoom) => zoom > this.length + 1)
    const isInView = this.shows({ from: about, to: about })
    if (next) this.zoom(next / this.length, isInView ? about : this.from + this.length / 2)
  }

  fit({ from, to }: TimeSpan): void {
    this.length = Math.max(SHORTEST, Math.min(LONGEST, (to - from) / (1 - 2 * MARGIN)))
    this.from = from - MARGIN * this.length
    this.stopFollowing()
  }

  /** Pans no further than it must. Of a span longer than the window, it shows the start. */
  reveal({ from, to }: TimeSpan): void {
    if (from >= this.from && to <= this.to) return
    const margin = 2 * MARGIN * this.length
    this.pan(Math.min(from - margin - this.from, Math.max(0, to + margin - this.to)))
  }

  private stopFollowing(): void {
    this.follows = false
    this.heading = undefined
  }
}
