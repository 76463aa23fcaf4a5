import { seededRandom } from '../../core/problem/random'

/** A way into a running app: over HTTP, through IPC, or straight to a planner. */
export interface AppClient {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  call(name: any, input?: any): Promise<any>
  upload(name: string, content: string): string | Promise<string>
}

export const MACHINES = ['Mill 1', '=Lathe', '__proto__', '<b>Saw</b>']

export function matrixCsv(days: string[], jobsADay: number, seed = 1) {
  const random = seededRandom(seed)
  const rows = days.flatMap((day) =>
    Array.from({ length: jobsADay }, (_, job) => [
      day,
      `J${job}`,
      ...MACHINES.map(() => (5 + 55 * random()).toFixed(4)),
    ]),
  )
  return [['day', 'job', ...MACHINES], ...rows].map((row) => `${row.join(',')}\n`).join('')
}

/** The input of 'today.assign' for a job that only one machine can take. */
export async function assignment(app: AppClient, id: string, machine = MACHINES[0]) {
  const entry = { kind: 'amounts', id, amounts: [{ machine, load: 12.5 }] }
  const { token } = await app.call('today.propose', entry)
  return { request: `assign ${id}`, entry, token }
}

/** Imports past days, trains on a worker thread, and assigns a job to each machine. */
export async function importTrainAssign(app: AppClient) {
  const days = ['2026-01-05', '2026-01-06', '2026-01-07']
  await app.call('importing.import', { upload: await app.upload('past.csv', matrixCsv(days, 40)) })
  await app.call('training.train', { days, objective: 'makespan' })
  for (const [index, machine] of MACHINES.entries())
    await app.call('today.assign', await assignment(app, `Order ${index}`, machine))
  return app.call('today.view')
}
