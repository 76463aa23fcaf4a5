import { Clock } from '../../calendar/clock'
import { buildProblem, type NamedProblem, type Remainder } from '../../schedule/model/build'
import { changeoversOn, shopAt } from '../floor/setting'
import type { Work } from '../floor/work'
import type { Begun } from './begun'
import { downtimeFrom } from './hours'

/** A job that is to be in a problem, with the options that it may take there. */
export interface OpenJob {
  work: Work
  options: readonly number[]
  /** Its order's number, unless given. */
  order?: number
}

/** The problem of these jobs, after all the work that has begun. Its minute 0 is the first moment at which one may start. */
export function problemOf(begun: Begun, open: readonly OpenJob[]): NamedProblem {
  const { floor, setting, objective } = begun
  const { zone, tools } = setting
  const origin = Math.floor(
    open.reduce((first, { work: { notBefore = first } }) => Math.min(first, notBefore), floor.asOf),
  )
  const minuteOf = (instant: number): number => Math.max(0, instant - origin) / 60
  const { shifts, resources } = shopAt(setting, floor.shop)
  const changeovers = changeoversOn(setting, floor)
  const remainders = open.map(({ work, options, order = work.order }): Remainder => {
    const { share = 1, notBefore = floor.asOf } = work
    return { order, options, share, notBefore: minuteOf(Math.max(notBefore, begun.orderEnd(order))) }
  })
  // A tool is taken off a machine that is down until further notice.
  const holders = tools
    ? [...begun.stints.values()].flat().filter(({ end }) => end > origin && end < Infinity)
    : []
  return buildProblem(
    open.map(({ work }) => work.job),
    {
      objective,
      shop: { zone: zone.name, shifts, changeovers, resources, tools },
      clock: new Clock(zone, origin),
      machines: setting.machines.map(({ name }) => ({
        name,
        family: begun.setUpFor(name),
        freeAt: minuteOf(begun.freeAt(name)),
      })),
      downtime: downtimeFrom(origin, floor.stops),
    },
    {
      remainders,
      running: holders.map(({ work, run, end }) => ({
        job: work.job,
        option: run.option,
        from: minuteOf(run.start),
        to: minuteOf(end),
      })),
    },
  )
}
