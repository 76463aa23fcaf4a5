import { InputError } from '../../../problem/input-error'
import type { Desk } from '../desk'
import type { Decided } from '../../../events/events'

export function setFallback(desk: Desk, { on, reason }: { on: boolean; reason?: string }): Decided[] {
  const { state } = desk.scheduler.supervision(desk.state)
  if (state === 'no-model')
    throw new InputError('There is no model to fall back from.', 'Train one on the Training screen.')
  if (on === (state === 'fallen-back')) return []
  return [{ event: on ? { kind: 'forced', reason } : { kind: 'resumed' } }]
}

export function setSplitting(desk: Desk, { allowed }: { allowed: boolean }): Decided[] {
  return desk.state.splitting === allowed ? [] : [{ event: { kind: 'splitting', allowed } }]
}
