import type { Context, NamedBytes } from '../context'
import { listPastDays } from '../data/past-days'
import { readArrivals } from '../importing/arrivals'
import { importFile } from '../importing/import-file'
import { queueJobs } from '../allocation/queue'
import { activeModelId } from '../training/models'
import { trainModel } from '../training/training'
import { localDate } from './sample'
import { sampleFiles } from './sample-files'

/**
 * Brings the sample in as a user's files would come, and trains on it. One that was cut short is
 * completed. Gives the new model's number, or null if the sample was whole already.
 */
export async function fillSample(
  context: Context,
  upload: (file: NamedBytes) => string,
): Promise<number | null> {
  if (activeModelId(context.store) !== null) return null
  const files = sampleFiles(context.kind, localDate(context.now()))
  const [resources, history, arrivals] = [files.resources, files.history, files.arrivals].map(
    ({ name, text }) => ({
      name,
      bytes: Buffer.from(text),
    }),
  )
  if (listPastDays(context.store).length === 0) {
    await importFile(context, resources)
    await importFile(context, history)
  }
  const { jobs } = await readArrivals(context, upload(arrivals))
  const days = listPastDays(context.store).map(({ label }) => label)
  const model = await trainModel(context, {
    days,
    objective: context.kind === 'share' ? 'maxmin' : 'makespan',
  })
  queueJobs(context, jobs)
  return model
}
