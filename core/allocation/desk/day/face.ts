import { recordOf, type Job, type JobRecord } from '../../../problem/job'
import { formatNumber } from '../../../words/format'

/** What names a job on the screen. A request has no type, so its ends and amount stand in. */
export function faceOf(job: Job): JobRecord {
  const [{ name = '', amounts }] = job.options
  const nodes = name.split(' → ')
  if (job.type !== undefined || nodes.length < 2) return recordOf(job)
  return {
    ...recordOf(job),
    type: `${nodes[0]} to ${nodes[nodes.length - 1]} · ${formatNumber(amounts[0].load)}`,
  }
}
