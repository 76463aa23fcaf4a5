import { z } from 'zod'
import type { RunTimes } from '../../core/estimate/run-times'
import { runTimesSchema } from '../../core/estimate/run-times-schema'
import type { Model } from '../../core/allocation/model/model'
import { InputError } from '../../core/problem/input-error'
import { atOnce, type Sliced } from '../../core/problem/sliced'
import type { ClockModel } from '../../core/schedule/dispatch/learned'
import { OUTSIDE } from '../../core/schedule/model/plant'
import { clockModelSchema } from './clock-model-schema'
import { modelSchema } from './model-schema'

export interface ModelFile {
  model: Model
  /** Lets new jobs be given by type and quantity. */
  runTimes?: RunTimes
  /** Only if it was trained on the clock. `model` is then for the same days' loads alone. */
  clock?: ClockModel
}

const FORMAT = 'loadline-model'
const VERSION = 3

const envelope = z.object({ format: z.literal(FORMAT), version: z.int().positive() })

function hasRules({ types = [], routes = [] }: Partial<RunTimes> = {}): boolean {
  const hasOwn = ({ wait, transfer, cells }: RunTimes['types'][number]): boolean =>
    wait !== undefined || transfer !== undefined || cells.some(({ needs }) => needs)
  return types.some(hasOwn) || routes.some(({ steps }) => steps.some(({ after }) => after))
}

function hasResources(clock?: ClockModel): boolean {
  if (!clock) return false
  const { resources, workCentres, tools, shifts } = clock.shop
  return (
    Boolean(clock.resources ?? resources ?? workCentres ?? tools) ||
    shifts.some(({ count }) => count !== undefined) ||
    clock.machines.includes(OUTSIDE)
  )
}

/** A model is written in the lowest version that holds all of it, so that as many Loadlines as possible can read it. */
export function encodeModelFile({ model, runTimes, clock }: ModelFile): string {
  const version = hasRules(runTimes) || hasResources(clock) ? 3 : model.policy === undefined && !clock ? 1 : 2
  return `${JSON.stringify({ format: FORMAT, version, model, runTimes, clock })}\n`
}

export function decodeModelFile(text: string, file: string): ModelFile {
  return atOnce(decodingModelFile(text, file))
}

/** The same in slices, since a model of long days is a few megabytes. */
export function* decodingModelFile(text: string, file: string): Sliced<ModelFile> {
  const json = parseJson(text)
  yield
  const version = envelope.safeParse(json).data?.version
  if (version === undefined)
    throw new InputError(
      text.includes(FORMAT) ? 'This model file is cut short or damaged.' : 'This is not a Loadline model.',
      'Name a file that "loadline train" wrote, or train again.',
      { file },
    )
  if (version > VERSION)
    throw new InputError(
      `This model has format version ${version}, and this Loadline reads up to ${VERSION}.`,
      'Update Loadline, or train again with this one.',
      { file },
    )

  const part = <Shape extends z.ZodRawShape>(shape: Shape): z.output<z.ZodObject<Shape>> => {
    const { data, error } = z.object(shape).safeParse(json)
    if (!error) return data
    const [{ path, message }] = error.issues
    throw new InputError(`This model file is damaged at ${path.join('.')} (${message}).`, 'Train again.', {
      file,
    })
  }
  const loads = part({ model: modelSchema, runTimes: runTimesSchema.optional() })
  yield
  return { ...loads, ...part({ clock: clockModelSchema.optional() }) }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    return undefined
  }
}
