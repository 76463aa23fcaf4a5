import type { Lane } from '../../today/types'

/** The new lanes, with the old object for each that is as it was, so that only the others are drawn again. */
export function keepSameLanes(before: readonly Lane[], after: readonly Lane[]): Lane[] {
  return after.map((lane, place) => {
    const old = before.at(place)
    return old?.load === lane.load && JSON.stringify(old) === JSON.stringify(lane) ? old : lane
  })
}
