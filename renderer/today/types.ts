import type { CallInput, CallOutput } from '../shared/client'

export type { Lane, LaneJob } from '../../core/allocation/desk/lanes'

export type View = CallOutput<'today.view'>
export type Entry = CallInput<'today.propose'>
export type AllocationProposal = CallOutput<'today.propose'>
export type AllocationGuardView = CallOutput<'today.guard'>

/** Where the job under consideration would go. */
export type ProposedOption = AllocationProposal['candidates'][number]
