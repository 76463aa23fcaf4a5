export const [JOBS, MACHINES, OPTIONS] = [10_000, 100, 4]

/** A row for each option of each job. `more` gives a job's further cells. */
export function optionRows(jobs: number, more: (job: number) => string = () => '') {
  return Array.from({ length: OPTIONS * jobs }, (_, row) => {
    const job = Math.floor(row / OPTIONS)
    return `W${job},M${(job + 17 * (row % OPTIONS)) % MACHINES},${3 + ((row * 7) % 11)}${more(job)}`
  })
}

/** Two days of so many jobs make a model as large as any. */
export const PAST_JOBS = 7500
export const PAST_DAYS = ['2026-02-02', '2026-02-03']
