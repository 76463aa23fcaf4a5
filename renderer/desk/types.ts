import type { CallInput, CallOutput } from '../shared/client'

export type * from '../../core/desk/views/advice'
export type * from '../../core/desk/views/orders'
export type * from '../../core/desk/views/overview'
export type * from '../../core/desk/views/promises'
export type * from '../../core/desk/views/timeline'

export type OrderEntry = CallInput<'clock.propose'>['entry']
/** An answer, with the entry that it is about. */
export type Proposal = CallOutput<'clock.propose'>
/** `isAsked` is false for the answer about the queue's first order, which shows by itself. */
export type ShownProposal = Proposal & { isAsked: boolean }
