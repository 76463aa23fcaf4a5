import type { CallInput } from '../shared/client'

/** Which of the log's entries are shown or exported. */
export type LogFilter = NonNullable<CallInput<'log.entries'>['filter']>

type ExportOptions = Required<Omit<CallInput<'log.export'>, 'filter'>>

const KEY = 'loadline.export'

/** The last choice, or else what Excel expects where this PC's language is spoken. */
export function usualOptions(): ExportOptions {
  const comma = (1.5).toLocaleString().includes(',')
  const local: ExportOptions = {
    format: 'xlsx',
    table: 'allocations',
    separator: comma ? 'semicolon' : 'comma',
    decimal: comma ? 'comma' : 'point',
  }
  return { ...local, ...JSON.parse(localStorage.getItem(KEY) ?? '{}') }
}

export function rememberOptions(options: ExportOptions): void {
  localStorage.setItem(KEY, JSON.stringify(options))
}
