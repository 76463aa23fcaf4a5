import { hasColumn } from '../../../core/intake/places'
import { toDays } from '../../../core/intake/to-days'
import type { Day } from '../../../core/problem/day'
import { InputError } from '../../../core/problem/input-error'
import type { OnProgress } from '../../../core/problem/progress'
import { holdsJobs } from '../../../core/tables/reading'
import { withPresentNames } from '../data/day-contents'
import type { History } from '../data/history'
import { linksOf, namerOf } from '../data/machines'
import type { Arrivals } from './arrivals'
import { everyMachine } from './plan-import'
import { requireSound } from './prepare-import'
import { readUpload, type ReadRequest } from './read-upload'
import type { DeskReading } from './unplanned'

export type ArrivalsRequest = ReadRequest & { history: History; skipBadRows: boolean }

/** The jobs stay packed, since a thread copies many small objects slowly. */
export type PackedArrivals = Omit<Arrivals, 'jobs'> & { days: Day[] }

export function arrivalJobs(request: ArrivalsRequest, onProgress?: OnProgress): PackedArrivals {
  return arrivalsIn(readUpload(request, { onProgress }).reading, request)
}

export function arrivalsIn(reading: DeskReading, { history, skipBadRows }: ArrivalsRequest): PackedArrivals {
  requireSound(reading, skipBadRows)
  if (reading.content && !holdsJobs(reading.content))
    throw new InputError(
      `This is a list of ${reading.layout}, not of arrivals.`,
      'Bring it in on the Import screen.',
      { file: reading.file },
    )

  const named = hasColumn(reading, 'job', 'request')
  const { days, faults, unknownTypes, ...found } = toDays(reading, {
    runTimes: history.runTimes,
    links: linksOf(history.machines),
  })
  const warnings = [reading.unplanned ?? [], found.warnings].flat()
  if (unknownTypes.length) return { days: [], named, unknownTypes, warnings }
  requireSound({ ...reading, faults }, skipBadRows)

  const nameOf = namerOf(everyMachine(history))
  return {
    days: days.map((day) => ({
      ...withPresentNames(day, nameOf),
      recorded: [],
      recordedLoads: [],
    })),
    named,
    unknownTypes,
    warnings,
    ...(reading.unplanned && { isPartlyUsed: true as const }),
  }
}
