import { jobsOf, type Day } from '../../problem/day'
import type { Choices } from '../../tables/choices'
import type { Reading } from '../../tables/reading'
import { findNamedSteps } from './find-steps'
import { outline, withChoiceOfMachines, type OutlinedJob } from './outline'
import { understandLog } from './understand-log'
import type { Doubt, Understanding } from './understanding'

export interface Understood extends Reading {
  /** Null for a file that holds no jobs, or could not be read. */
  understanding: Understanding | null
}

/** From what a file says to what it means. Every host passes a reading through this before it makes days of it. */
export function understand(reading: Reading, choices: Choices): Understood {
  const { content } = reading
  switch (content?.layout) {
    case 'log': {
      const { rows, understanding } = understandLog(content.rows, choices)
      return { ...reading, content: { ...content, rows }, understanding }
    }
    case 'orders': {
      const doubts: Doubt[] = []
      const orders = findNamedSteps(content.orders, choices, doubts) ?? content.orders
      return { ...reading, content: { ...content, orders }, understanding: { ...outline(orders, 0), doubts } }
    }
    case 'matrix':
    case 'options': {
      const machines = new Set(content.days.flatMap((day) => day.machines)).size
      return { ...reading, understanding: outline(content.days.flatMap(outlinedJobs), machines) }
    }
    default:
      return { ...reading, understanding: null }
  }
}

/** Only steps show their machines, so a large matrix without them is never unpacked. */
function outlinedJobs(day: Day): OutlinedJob[] {
  if (day.details.step.length === 0) return day.ids.map((id, t) => ({ id, type: day.details.type[t] }))
  return Array.from(jobsOf(day), (job) => ({ ...withChoiceOfMachines(job), scope: day.label }))
}
