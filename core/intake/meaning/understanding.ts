import type { ChangeoverRow, ShiftRow } from '../../problem/shop'
import type { Field } from '../../tables/choices'
import type { Answer, Setting } from '../../tables/reading'

/** Something that the file suggests and only the user knows. Unlike a question, it does not stop the reading. */
export interface Doubt {
  /** `withAnswer` puts one of the answers into the choices under this name. */
  about: Setting | Field
  /** What was seen, and then the question, in whole sentences. */
  question: string
  /** The answer that is in force. */
  value: string
  /** Whether the user gave it. */
  chosen: boolean
  answers: Answer[]
}

/** One order on its way through the shop. */
export interface SampleOrder {
  order: string
  type?: string
  /** `machine` lists the options of a job that has not run yet, and `minutes` is then the least of their times. */
  steps: { step: number; type?: string; machine: string; minutes?: number }[]
}

/** What a file of jobs was taken to mean, as plain data. */
export interface Understanding {
  counts: {
    /** As read, before any were left out or joined. */
    rows: number
    jobs: number
    orders: number
    machines: number
    types: number
    /** The rows of each kind that are not jobs. */
    stops: number
    scrap: number
    changeovers: number
    /** The rows that went into the job of an earlier row. */
    joined: number
  }
  /** The first says what the file holds; the others say what was made of it. */
  sentences: string[]
  /** A few orders with different routes. Empty where orders have one step. */
  samples: SampleOrder[]
  doubts: Doubt[]
  /** What a log's starts and ends suggest. Empty if they tell nothing, or show work at all hours. */
  shifts: ShiftRow[]
  /** What a log's rows of changeovers suggest. */
  changeovers: ChangeoverRow[]
}
