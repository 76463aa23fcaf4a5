import { z } from 'zod'
import type { OrdersReport } from '../../../core/desk/views/orders'
import { InputError } from '../../../core/problem/input-error'
import { choicesSchema } from '../../../core/tables/choices-schema'
import type { Context, NamedBytes } from '../context'
import { readHistory } from '../data/history'
import { readRequest, type ImportOptions } from '../importing/import-file'
import { unpacked } from '../importing/unpacked'
import { inSlices } from '../slices'
import { useCase } from '../use-case'
import { notifyingOnce } from '../events/notifying-once'
import { WriteSeries, type Source } from './action'
import { loadOrders, loadReports, withFloorSteps } from './loading'
import { requested } from './inputs'
import { readyFloor } from './open-floor'
import { CANCELLED_BY_EXPORT } from './read-feed'

const REFUSALS_LISTED = 100

interface FileReport extends OrdersReport {
  newMachines: string[]
  /** Nothing is loaded while there are any. Ask for their times, then load the file again. */
  unknownTypes: string[]
  warnings: string[]
  /** Set where the first of them says that part of the file is not used. */
  isPartlyUsed?: true
  /** The jobs that the file reported as done, and the orders that it reported as cancelled. */
  finished: number
  cancelled: number
  /** Reports of jobs that are not on the floor. */
  unmatched: number
}

/** Reads a file of orders or of finished work. A `partial` one, such as pasted rows, says nothing of what it lacks. */
async function loadFile(
  context: Context,
  source: Source,
  file: NamedBytes,
  { partial = false, ...options }: ImportOptions & { partial?: boolean } = {},
): Promise<FileReport> {
  await readyFloor(context)
  const { days, named, unknownTypes, warnings, isLog, ...feed } = await context.runTask('clock.readFeed', {
    ...readRequest(context, file, options),
    history: readHistory(context.store, []),
    skipBadRows: options.skipBadRows ?? false,
  })
  const isHeld = unknownTypes.length > 0
  const { reports, cancelled: names, unclear = [] } = await withFloorSteps(context, feed)
  const series = new WriteSeries(context, source)
  const outcomes = isHeld ? [] : await loadReports(series, reports)
  const cancelled =
    isHeld || names.length === 0
      ? 0
      : await series.perform({ kind: 'cancelNamed', names, reason: CANCELLED_BY_EXPORT })
  const orders = await loadOrders(series, await inSlices(unpacked(days)), {
    named,
    whole: !(partial || isLog || isHeld),
  })

  const refused = [...unclear, ...outcomes.flatMap(({ id, reason }) => (reason ? { id, what: reason } : []))]
  const count = (wanted: string): number => outcomes.filter(({ outcome }) => outcome === wanted).length
  return {
    ...orders,
    kept: {
      count: orders.kept.count + refused.length,
      first: [...orders.kept.first, ...refused].slice(0, REFUSALS_LISTED),
    },
    same: orders.same + count('known'),
    unknownTypes,
    warnings,
    isPartlyUsed: feed.isPartlyUsed,
    finished: count('finished'),
    cancelled,
    unmatched: isLog ? count('unknown') : 0,
  }
}

export const loadingUseCases = {
  'clock.loadFile': useCase(
    requested.extend({
      upload: z.string().max(100),
      choices: choicesSchema.optional(),
      recall: z.boolean().optional(),
      skipBadRows: z.boolean().optional(),
      partial: z.boolean().optional(),
    }),
    async (context, { request, upload, ...options }) => {
      const file = context.upload(upload)
      const report = await notifyingOnce(context, (quiet) =>
        loadFile(quiet, { request, via: 'file' }, file, options),
      )
      if (report.unmatched > 0 && report.finished + report.same + report.kept.count === 0)
        throw new InputError(
          'This is a log of finished work, and none of its jobs is on the floor.',
          'To learn from it, bring it in on the Import screen. A list of orders needs no machine or time.',
          { file: file.name },
        )
      return report
    },
  ),
}
