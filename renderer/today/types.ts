import type { CallInput, CallOutput } from '../shared/client'

export type View = CallOutput<'today.view'>
export type Lane = View['lanes'][number]
export type LaneJob = Lane['jobs'][number]
export type Entry = CallInput<'today.propose'>
export type Proposal = CallOutput<'today.propose'>
export type Guard = CallOutput<'today.guard'>

/** Where the job under consideration would go. */
export type Preview = Proposal['candidates'][number]
