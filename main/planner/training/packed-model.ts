import { gunzipSync, gzipSync } from 'node:zlib'
import type { Model } from '../../../core/learn/model'
import { decodeModelFile, encodeModelFile } from '../../files/model-file'

const SUMMARY_FIELDS = [
  'objective',
  'machines',
  'alpha',
  'expectedLoads',
  'certificate',
  'days',
  'jobs',
  'epsilon',
  'lambda',
  'smallJobs',
  'policy',
  'ladder',
] as const

/** The small part of a model that the screens show. */
export type ModelSummary = Pick<Model, (typeof SUMMARY_FIELDS)[number]>

export interface PackedModel {
  summary: ModelSummary
  bytes: Uint8Array
}

export function packModel(model: Model): PackedModel {
  return {
    summary: Object.fromEntries(SUMMARY_FIELDS.map((field) => [field, model[field]])) as ModelSummary,
    bytes: gzipSync(encodeModelFile({ model })),
  }
}

export function unpackModel(bytes: Uint8Array, name: string): Model {
  return decodeModelFile(gunzipSync(bytes).toString(), name).model
}
