import { writeCsv } from '../../files/write-table'
import type { WorkspaceKind } from '../context'
import { networkSample } from './network'
import type { Sample } from './sample'
import { shareSample } from './share'
import { shopSample } from './shop'

const SEED = 1

const SAMPLES = {
  shop: { generate: shopSample, resources: 'machines' },
  network: { generate: networkSample, resources: 'links' },
  share: { generate: shareSample, resources: 'people' },
}

/** A sample as CSV files. Only the dates depend on `today`, an ISO date. */
export function sampleFiles(
  kind: WorkspaceKind,
  today: string,
): Record<keyof Sample, { name: string; text: string }> {
  const { generate, resources } = SAMPLES[kind]
  const sample = generate(today, SEED)
  return {
    resources: { name: `${kind}-${resources}.csv`, text: writeCsv(sample.resources) },
    history: { name: `${kind}-history.csv`, text: writeCsv(sample.history) },
    arrivals: { name: `${kind}-today.csv`, text: writeCsv(sample.arrivals) },
  }
}
