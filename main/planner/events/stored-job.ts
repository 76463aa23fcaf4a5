import type { Job, Option } from '../../../core/problem/job'

/** Stored for ever. An unnamed option on one machine is a pair, as a job may have hundreds. */
type StoredJob = Omit<Job, 'options'> & { options: (Option | [machine: string, load: number])[] }

export function encodeJob(job: Job): string {
  const options = job.options.map((option): StoredJob['options'][number] => {
    const { name, amounts } = option
    return name === undefined && amounts.length === 1 ? [amounts[0].machine, amounts[0].load] : option
  })
  return JSON.stringify({ ...job, options })
}

export function decodeJob(text: string): Job {
  const job: StoredJob = JSON.parse(text)
  const options = job.options.map((option) =>
    Array.isArray(option) ? { amounts: [{ machine: option[0], load: option[1] }] } : option,
  )
  return { ...job, options }
}
