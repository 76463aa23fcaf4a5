import { writeCsv } from '../../files/write-table'
import { queueJobs } from '../allocation/queue'
import type { Context, NamedBytes, WorkspaceKind } from '../context'
import { listPastDays } from '../data/past-days'
import { readArrivals } from '../importing/arrivals'
import { localDate } from '../events/working-day'
import { importFile } from '../importing/import-file'
import { activeModelId } from '../training/models'
import { trainModel } from '../training/training'
import { machineShopSample } from './machine-shop'
import { networkSample } from './network'
import type { SampleTables } from './sample'
import { shareSample } from './share'

const SEED = 1

const SAMPLES = {
  shop: { generate: machineShopSample, resources: 'machines' },
  network: { generate: networkSample, resources: 'links' },
  share: { generate: shareSample, resources: 'people' },
}

/** A sample as CSV files. Only the dates depend on `today`, an ISO date. */
export function allocationFiles(
  kind: WorkspaceKind,
  today: string,
): Record<keyof SampleTables, { name: string; text: string }> {
  const { generate, resources } = SAMPLES[kind]
  const sample = generate(today, SEED)
  return {
    resources: { name: `${kind}-${resources}.csv`, text: writeCsv(sample.resources) },
    history: { name: `${kind}-history.csv`, text: writeCsv(sample.history) },
    arrivals: { name: `${kind}-today.csv`, text: writeCsv(sample.arrivals) },
  }
}

/**
 * Brings the sample in as a user's files would come, and trains on it. One that was cut short is
 * completed. Gives the new model's number, or null if the sample was whole already.
 */
export async function fillAllocationSample(
  context: Context,
  upload: (file: NamedBytes) => string,
): Promise<number | null> {
  if (activeModelId(context.store) !== null) return null
  const files = allocationFiles(context.kind, localDate(context.now()))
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
