import type { Job } from '../../../core/problem/job'
import type { Context } from '../context'
import { readHistory } from '../data/history'
import { inSlices } from '../slices'
import { readRequest, type ImportOptions } from './import-file'
import { unpacked } from './unpacked'

export interface Arrivals {
  /** In the file's order, under the machines' present names. Empty while there are unknown types. */
  jobs: Job[]
  /** Whether the file gave the jobs' ids. */
  named: boolean
  /** Ask for their times, then read the file again. */
  unknownTypes: string[]
  /** What the desk does not plan by, and where the jobs' times deserve doubt, in whole sentences. */
  warnings: string[]
  /** Set where the first of them says that part of the file is not used. */
  isPartlyUsed?: true
}

/** Reads an upload as jobs to assign. A question or a bad row is an InputError. */
export async function readArrivals(
  context: Context,
  upload: string,
  options: ImportOptions = {},
): Promise<Arrivals> {
  const { days, ...rest } = await context.runTask('importing.arrivals', {
    ...readRequest(context, context.upload(upload), options),
    history: readHistory(context.store, []),
    skipBadRows: options.skipBadRows ?? false,
  })
  return { jobs: await inSlices(unpacked(days)), ...rest }
}
