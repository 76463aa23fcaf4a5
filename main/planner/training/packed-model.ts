import { gunzipSync, gzipSync } from 'node:zlib'
import type { Model } from '../../../core/learn/model'
import { decodeModelFile, encodeModelFile } from '../../files/model-file'

/** The small part of a model that the screens show. */
export type ModelSummary = Pick<
  Model,
  | 'objective'
  | 'machines'
  | 'alpha'
  | 'expectedLoads'
  | 'certificate'
  | 'days'
  | 'jobs'
  | 'epsilon'
  | 'lambda'
  | 'smallJobs'
>

export interface PackedModel {
  summary: ModelSummary
  bytes: Uint8Array
}

export function packModel(model: Model): PackedModel {
  const { objective, machines, alpha, expectedLoads, certificate, days, jobs, epsilon, lambda, smallJobs } =
    model
  return {
    summary: {
      objective,
      machines,
      alpha,
      expectedLoads,
      certificate,
      days,
      jobs,
      epsilon,
      lambda,
      smallJobs,
    },
    bytes: gzipSync(encodeModelFile({ model })),
  }
}

export function unpackModel(bytes: Uint8Array, name: string): Model {
  return decodeModelFile(gunzipSync(bytes).toString(), name).model
}
