import type { Habit, Moment } from '../../events/standing'
import { hasStarted } from '../floor/work'
import type { Schedule } from '../timing/schedule'
import type { Draft } from './draft'
import { reopen } from './runs'
import { isOvertaken, isReported, takeBack, wasCutOff } from './taking-back'

// Which machines report is judged by whether their latest starts and ends were told as they happened. The constants
// are chosen by judgement: one job that is tried out by hand, or a correction now and then, must never be enough.

/** A later report still corrects the plan, but a plan that waited for such reports would be stale most of the time. */
const PROMPT_SECONDS = 30 * 60
/** So many of a machine's latest starts are looked at, and as many ends. */
const REMEMBERED = 5
/** It takes so many prompt reports to show a habit, which is more than one job gives. */
const ENOUGH = 3

const MOMENTS = ['starts', 'ends'] as const

type Told = Record<Moment, boolean[]>

export function isPrompt({ now }: Draft, at: number): true | undefined {
  return now - at <= PROMPT_SECONDS || undefined
}

/** Whether each of a machine's latest starts and ends before an instant was told promptly, oldest first. */
function toldOn(schedule: Schedule, machine: string, before = Infinity): Told {
  const habit = schedule.habitOf(machine)
  const told: Told = { starts: [...(habit?.earlier.starts ?? [])], ends: [...(habit?.earlier.ends ?? [])] }
  const stints = (schedule.stints.get(machine) ?? []).slice(-REMEMBERED - 1)
  const lastReported = stints.findLastIndex(({ run }) => isReported(run))
  stints.forEach((stint, place) => {
    const note = (moment: Moment, at: number, wasPrompt = false): void => {
      const mayYetCome = place >= lastReported && schedule.now - at <= PROMPT_SECONDS
      if (at >= (habit?.since ?? 0) && at < before && (wasPrompt || !mayYetCome)) told[moment].push(wasPrompt)
    }
    const { run } = stint
    note('starts', run.start, run.startPrompt)
    if (run.ended && !wasCutOff(stint)) note('ends', run.ended.at, run.endPrompt)
  })
  return { starts: told.starts.slice(-REMEMBERED), ends: told.ends.slice(-REMEMBERED) }
}

const promptIn = (told: readonly boolean[]): number => told.filter(Boolean).length

/** Undefined while there are too few reports to tell. Who tells of starts is expected to tell of ends, until they do not. */
function habitShown(told: Told, moment: Moment): boolean | undefined {
  if (promptIn(told.starts) + promptIn(told.ends) < ENOUGH) return undefined
  return told[moment].length === 0 || 2 * promptIn(told[moment]) > told[moment].length
}

/** Judges again which machines report. One that has missed nothing, but has shown too little, is taken to do as the shop does. */
export function noticeReport(draft: Draft, reporter: string): void {
  stopAwaiting(draft, reporter)
  const { schedule } = draft
  const records = draft.setting.machines.map(({ name }) => ({ name, told: toldOn(schedule, name) }))
  const shop: Told = {
    starts: records.flatMap(({ told }) => told.starts),
    ends: records.flatMap(({ told }) => told.ends),
  }
  const usual = MOMENTS.filter((moment) => habitShown(shop, moment))
  const changed = records.flatMap(({ name, told }): Habit[] => {
    const before = schedule.habitOf(name) ?? noHabit(name)
    const isLikeShop = usual.every((moment) => !told[moment].includes(false))
    const [starts, ends] = MOMENTS.map((moment) => {
      const [all, prompt] = [told[moment].length, promptIn(told[moment])]
      // A habit outlasts a report or two that were forgotten.
      const goesOn = before[moment] && 3 * prompt >= all && prompt > 0
      return goesOn || (habitShown(told, moment) ?? (isLikeShop && usual.includes(moment))) || undefined
    })
    const presumed = ((starts ?? ends) && ![...told.starts, ...told.ends].includes(true)) || undefined
    const isSame = starts === before.starts && ends === before.ends && presumed === before.presumed
    return isSame ? [] : [{ ...before, starts, ends, presumed }]
  })
  if (changed.length === 0) return
  putHabits(draft, changed)
  for (const habit of changed) stopAssuming(draft, habit)
}

/** Makes a machine show anew that it reports. */
export function forgetHabit(draft: Draft, machine: string): void {
  stopAwaiting(draft, machine)
  putHabits(draft, [{ machine, since: draft.now, earlier: { starts: [false], ends: [false] } }])
}

function stopAwaiting(draft: Draft, machine: string): void {
  const awaited = draft.floor.awaited.filter((each) => each.machine !== machine)
  if (awaited.length < draft.floor.awaited.length) draft.change({ awaited })
}

function noHabit(machine: string): Habit {
  return { machine, since: 0, earlier: { starts: [], ends: [] } }
}

function putHabits(draft: Draft, habits: readonly Habit[]): void {
  const others = draft.floor.habits.filter(({ machine }) => !habits.some((each) => each.machine === machine))
  draft.change({ habits: [...others, ...habits] })
}

/** Takes back what a machine was assumed to have done since its last report, and would have told of. */
function stopAssuming(draft: Draft, { machine, starts, ends, since }: Habit): void {
  const { schedule } = draft
  for (const stint of (schedule.stints.get(machine) ?? []).slice(-REMEMBERED)) {
    const { work, run, end } = stint
    if (wasCutOff(stint) || !hasStarted(work) || end < since || isOvertaken(schedule, work)) continue
    if (starts && !isReported(run)) return takeBack(draft, [work])
    if (ends && run.ended && !run.endReported) return void reopen(draft, work)
  }
}

/** The habits for the next day, which no longer has the runs that showed them. */
export function carriedHabits(schedule: Schedule): Habit[] {
  return schedule.setting.machines.map(({ name }) => ({
    ...(schedule.habitOf(name) ?? noHabit(name)),
    since: schedule.now,
    earlier: toldOn(schedule, name, schedule.now),
  }))
}
