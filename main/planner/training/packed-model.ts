import { gunzipSync, gzipSync } from 'node:zlib'
import type { Model } from '../../../core/allocation/model/model'
import type { Sliced } from '../../../core/problem/sliced'
import type { ClockModel } from '../../../core/schedule/dispatch/learned'
import { decodingModelFile, encodeModelFile, type ModelFile } from '../../files/model-file'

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

const CLOCK_FIELDS = [
  'objective',
  'moves',
  'machines',
  'alpha',
  'layer',
  'ladder',
  'arrivalsFromStarts',
  'weeks',
  'checks',
] as const

export type ClockSummary = Pick<ClockModel, (typeof CLOCK_FIELDS)[number]>

/** The small part of a model that the screens show. Only one that was trained on the clock has `clock`. */
export type ModelSummary = Pick<Model, (typeof SUMMARY_FIELDS)[number]> & { clock?: ClockSummary }

export interface PackedModel {
  summary: ModelSummary
  bytes: Uint8Array
}

function pick<Whole, Field extends keyof Whole>(whole: Whole, fields: readonly Field[]): Pick<Whole, Field> {
  return Object.fromEntries(fields.map((field) => [field, whole[field]])) as Pick<Whole, Field>
}

export function packModel(model: Model, clock?: ClockModel): PackedModel {
  return {
    summary: { ...pick(model, SUMMARY_FIELDS), clock: clock && pick(clock, CLOCK_FIELDS) },
    bytes: gzipSync(encodeModelFile({ model, clock })),
  }
}

export function* unpackModel(bytes: Uint8Array, name: string): Sliced<ModelFile> {
  const text = gunzipSync(bytes).toString()
  yield
  return yield* decodingModelFile(text, name)
}
