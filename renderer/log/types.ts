import type { CallOutput } from '../shared/client'

export type Entry = CallOutput<'log.entries'>['entries'][number]
export type Choices = CallOutput<'log.choices'>
