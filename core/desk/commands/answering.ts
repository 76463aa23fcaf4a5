import { InputError } from '../../problem/input-error'
import type { Draft } from '../drafting/draft'
import { drop, hold, isLongSilence, runThrough, silenceOn } from '../drafting/silence'

/** Answers the oldest question about a silence: whether the work ran as planned in it, or stood still. */
export function answerSilence(
  draft: Draft,
  {
    ran,
    from,
  }: { ran: boolean; /** That of the silence that was shown, on the wall clock. */ from?: number },
): void {
  const { schedule, floor, setting } = draft
  const silence = floor.silences.at(0)
  if (!silence || (from ?? schedule.wall(silence.from)) !== schedule.wall(silence.from))
    throw new InputError('That silence needs no answer any more.', 'Look at the plan again.')
  const { machine } = silence
  drop(draft, silence)
  if (ran) runThrough(draft, silence, machine ? [machine] : setting.machines.map(({ name }) => name))
  draft.log({
    kind: 'silent',
    ran,
    time: schedule.wall(silence.from),
    until: schedule.wall(silence.to),
    ...(machine && { machine }),
  })
}

/** A controlled clock moves only while someone is there, so on it only one long jump is a silence. */
export function jump(draft: Draft, { to: until }: { to: number }): void {
  const [from, time, to] = [draft.now, draft.wallNow, draft.setting.zone.instantOf(until)]
  if (!isLongSilence(draft, to)) return
  hold(draft, silenceOn(draft, from, to))
  draft.log({ kind: 'silent', time, until })
}
