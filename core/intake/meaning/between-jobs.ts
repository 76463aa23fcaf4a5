import { groupBy } from '../../problem/group-by'
import { inOrderOfTime, namesAreUnique, type LogRow } from '../../problem/work-log'

const NEARLY_ALL = 0.9
/** Fewer rows than this may stand where they do by chance. */
const FEWEST = 3

interface Placed<Row> {
  row: Row
  before?: Row
  after?: Row
}

/**
 * The rows of each type that is a changeover by its place alone, in whatever language it is named. It makes nothing,
 * and stands before jobs of several types: either under the name of the job that follows, or at most changes of type.
 */
export function typesBetweenJobs<Row extends LogRow>(rows: readonly Row[]): Row[][] {
  const hasQuantities = rows.some(({ quantity }) => quantity)
  if (hasQuantities ? rows.every(({ quantity }) => quantity) : namesAreUnique(rows)) return []
  const lanes = [...groupBy(inOrderOfTime(rows), ({ machine }) => machine).values()]
  const placed = lanes.flatMap((lane) =>
    lane.map((row, at): Placed<Row> => ({ row, before: lane[at - 1], after: lane[at + 1] })),
  )
  const changes = placed.filter(
    ({ row, after }) => row.quantity && after?.quantity && after.type !== row.type,
  ).length

  const isChangeover = (own: Placed<Row>[]): boolean => {
    const nearlyAll = (sign: (each: Placed<Row>) => unknown): boolean =>
      own.filter(sign).length >= NEARLY_ALL * own.length
    const followers = new Set(own.flatMap(({ after }) => after?.type ?? []))
    if (
      own.length < FEWEST ||
      followers.size < 2 ||
      !nearlyAll(({ row }) => !row.quantity && row.step === undefined)
    )
      return false
    // Without quantities, only its brevity tells it from a first operation on the same machine.
    const leadsToWork = nearlyAll(
      ({ row, after }) =>
        after && after.type !== row.type && (hasQuantities ? after.quantity : row.load < after.load),
    )
    if (!leadsToWork) return false
    if (nearlyAll(({ row, after }) => row.id && after?.id === row.id)) return true
    return (
      hasQuantities &&
      own.length > 2 * changes &&
      nearlyAll(({ before, after }) => before?.type !== after?.type)
    )
  }
  return [...groupBy(placed, ({ row }) => row.type).values()]
    .filter(isChangeover)
    .map((own) => own.map(({ row }) => row))
}
