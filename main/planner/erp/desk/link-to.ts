import type { Via } from '../../../../core/events/events'
import { InputError } from '../../../../core/problem/input-error'
import type { Context } from '../../context'
import { isOnClock } from '../../data/shop-settings'
import { shopLink } from './shop-link'
import type { DeskLink } from './link'
import { allocationLink } from './allocation-link'

/** The open workspace's desk, of whichever kind. The log gives `via` as the way that its events came in. */
export function linkTo(context: Context, via?: Via): DeskLink {
  if (context.kind !== 'shop')
    throw new InputError('Only a shop can be connected to other systems.', 'Open a shop workspace.')
  return (isOnClock(context.store) ? shopLink : allocationLink)(context, via)
}
