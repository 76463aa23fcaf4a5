import type { Choices } from '../../../core/tables/choices'
import type { Transaction } from '../../store/store'
import type { Context, NamedBytes } from '../context'
import { changeHistory } from '../data/change-data'
import type { History } from '../data/history'
import { putMachines } from '../data/machine-rows'
import { saveRates } from '../data/rates'
import { saveRevision } from '../data/save-revision'
import { dayStartHour } from '../data/settings'
import { enteredSettings, shopOf } from '../data/shop-settings'
import { importShopRows, saveSuggestedShifts } from '../data/shop/imported-rows'
import { nextImportId, recordImport, type ImportRecord } from './import-log'
import { readMappings, rememberMapping } from './mappings'
import type { ImportRequest } from './plan-import'
import type { PreparedImport } from './prepare-import'
import type { ReadRequest } from './read-upload'

export interface ImportOptions extends Pick<ImportRequest, 'overlap' | 'jobsPerDay'> {
  choices?: Choices
  /** False leaves a remembered mapping out. */
  recall?: boolean
  skipBadRows?: boolean
}

/** `id` is null when the file held nothing new, and so there is nothing to undo. */
export type ImportOutcome = Omit<ImportRecord, 'id'> & { id: number | null; days: number }

export function readRequest(
  { store }: Context,
  file: NamedBytes,
  { choices = {}, recall = true }: ImportOptions,
): ReadRequest {
  return { file, choices, mappings: recall ? readMappings(store) : new Map() }
}

export function importRequest(
  context: Context,
  file: NamedBytes,
  options: ImportOptions,
  history: History,
): ImportRequest {
  const { overlap, jobsPerDay } = options
  const [importId, dayStart] = [nextImportId(context.store), dayStartHour(context.store)]
  return {
    ...readRequest(context, file, options),
    kind: context.kind,
    history,
    shop: shopOf(enteredSettings(context.store)),
    importId,
    dayStart,
    overlap,
    jobsPerDay,
  }
}

/** Reads the file in the background, then saves all of it or nothing. */
export function importFile(
  context: Context,
  file: NamedBytes,
  options: ImportOptions = {},
): Promise<ImportOutcome> {
  const { skipBadRows = false } = options
  return changeHistory(
    context,
    (history) =>
      context.runTask('importing.prepare', {
        ...importRequest(context, file, options, history),
        skipBadRows,
      }),
    (transaction, prepared) => saveImport(transaction, prepared, context.now()),
  )
}

function saveImport(transaction: Transaction, prepared: PreparedImport, now: Date): ImportOutcome {
  const { change, headers, choices, ...about } = prepared
  const record = { ...about, at: now.getTime() }
  rememberMapping(transaction, headers, choices)
  if (!change) return { ...record, id: null }
  if ('entries' in change) {
    if (change.shopRows) importShopRows(transaction, record.id, change.shopRows, now)
    saveRates(transaction, record.id, change.rates ?? [])
    recordImport(transaction, record, putMachines(transaction, change.entries))
  } else {
    saveRevision(transaction, change.revision)
    saveSuggestedShifts(transaction, record.id, change.suggestedShifts)
    recordImport(transaction, record)
  }
  return record
}
