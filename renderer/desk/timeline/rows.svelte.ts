import { call } from '../../shared/client'
import { query, type Query } from '../../shared/query.svelte'
import type { ClockView, MachineRow, TimelineRow, TimelineView } from '../types'
import { familiesIn, familyLooks } from './family-looks'
import { keepSameRows } from './same-rows'
import type { TimeWindow } from './time-window.svelte'

/** A row's height in pixels, and the height from which its blocks have two lines of text. */
const HEIGHT = { least: 28, tall: 34, most: 60 }
/** Rows are asked for in batches of this many, so that scrolling by one asks nothing. */
const BATCH = 4

/**
 * The timeline's rows. Only those in sight are drawn, and only their blocks near the window are read, so a large
 * shop costs no more than a small one. Make it while a component is being set up.
 */
export class Rows {
  /** The pixels that there are for rows, and how far they are scrolled. */
  room = $state(0)
  scrolled = $state(0)
  readonly machines: MachineRow[]
  readonly height: number
  readonly isTall: boolean
  /** From a little above what is in sight to a little below it. */
  readonly drawn: MachineRow[]
  readonly lookOf = familyLooks()
  private readonly places: Record<string, number>
  private readonly answer: Query<TimelineView | undefined>

  constructor(
    view: () => ClockView,
    private readonly window: TimeWindow,
  ) {
    this.machines = $derived(view().machines.filter(({ retired, minutes }) => !retired || minutes > 0))
    this.places = $derived(Object.fromEntries(this.machines.map(({ name }, place) => [name, place])))
    this.height = $derived(
      Math.max(HEIGHT.least, Math.min(HEIGHT.most, Math.floor(this.room / this.machines.length))),
    )
    this.isTall = $derived(this.height >= HEIGHT.tall)
    const first = $derived(Math.max(0, BATCH * Math.floor((this.scrolled / this.height - 1) / BATCH)))
    const end = $derived(BATCH * Math.ceil(((this.scrolled + this.room) / this.height + 1) / BATCH))
    this.drawn = $derived(this.machines.slice(first, end))

    // Time is asked for in tiles of about a quarter of the window, with one to spare on each side.
    const tile = $derived(2 ** Math.round(Math.log2(window.length / 4)))
    const start = $derived(window.heading ?? window.from)
    const from = $derived(tile * Math.floor(start / tile - 1))
    const to = $derived(tile * Math.ceil((start + window.length) / tile + 1))
    const width = $derived(100 * Math.ceil(window.width / 100))
    const names = $derived(JSON.stringify(this.drawn.map(({ name }) => name)))
    const now = $derived(view().now)
    this.answer = query(async () => {
      void now
      if (width === 0) return undefined
      const pixels = Math.round((width * (to - from)) / (4 * tile))
      const read = await call('clock.timeline', { from, to, pixels, machines: JSON.parse(names) })
      return { ...read, rows: keepSameRows(this.answer.value?.rows ?? [], read.rows) }
    })
    $effect.pre(() => {
      if (window.heading !== undefined && this.hasRead(window.heading)) window.arrive()
    })
  }

  /** The window has moved beyond what has been read, so an empty row says nothing yet. */
  get isBehind(): boolean {
    return !this.hasRead(this.window.from)
  }

  private hasRead(from: number): boolean {
    const read = this.answer.value
    return read !== undefined && read.from <= from && read.to >= from + this.window.length
  }

  get error(): string | undefined {
    return this.answer.error
  }

  /** Of the jobs that have been read, in the order of the alphabet. */
  get families(): string[] {
    return familiesIn(this.answer.value?.rows ?? [])
  }

  rowOf(machine: string | undefined): TimelineRow | undefined {
    return this.answer.value?.rows.find((row) => row.machine === machine)
  }

  placeOf(machine: string | undefined): number {
    return machine !== undefined && Object.hasOwn(this.places, machine) ? this.places[machine] : -1
  }

  topOf(machine: string): number {
    return this.placeOf(machine) * this.height
  }

  machineAt(y: number): string {
    return this.machines[Math.max(0, Math.min(this.machines.length - 1, Math.floor(y / this.height)))].name
  }

  /** Scrolls no further than it must. */
  reveal(machine: string): void {
    const top = this.topOf(machine)
    if (top >= 0) this.scrolled = Math.min(top, Math.max(this.scrolled, top + this.height - this.room))
  }
}
