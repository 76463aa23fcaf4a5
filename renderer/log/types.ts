import type { CallInput, CallOutput } from '../shared/client'

export type Filter = NonNullable<CallInput<'log.entries'>['filter']>
export type Entry = CallOutput<'log.entries'>['entries'][number]
export type Choices = CallOutput<'log.choices'>
