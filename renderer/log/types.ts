import type { CallOutput } from '../shared/client'

export type { EventEntry } from '../../main/planner/log/entries'

export type FilterChoices = CallOutput<'log.choices'>
