import { MACHINES, type AppClient } from '../main-job'
import type { DeskScript, DeskStep, LatestJob } from './desk-script'

const assign: DeskStep = {
  call: 'clock.assign',
  kind: 'assigned',
  ofJob: true,
  async input(app, { id }) {
    const entry = { kind: 'amounts', id, amounts: MACHINES.map((machine) => ({ machine, load: 600 })) }
    return { entry, token: (await app.call('clock.propose', { entry })).token }
  },
}

const onJob = (call: string, kind: string, more = {}): DeskStep => ({
  call,
  kind,
  ofJob: true,
  input: (_, job: LatestJob) => ({ job: job.number, ...more }),
})

const view = (app: AppClient) => app.call('clock.view')

/** The same for a desk on the clock. Its clock stands still, so that no job starts unless the script says so. */
export const CLOCK_SCRIPT: DeskScript = {
  assign,
  async setUp(app) {
    await app.call('clock.switchOn', { request: 'switch on' })
    await app.call('clock.setTime', { request: 'stop the clock', minutes: 0 })
  },
  steps: [
    assign,
    onJob('clock.pin', 'pinned', { pinned: true }),
    onJob('clock.changeOrder', 'changed', { priority: 3 }),
    {
      call: 'clock.loadFile',
      kind: 'changed',
      ofJob: true,
      file: ({ id }) => `job,${MACHINES.join()}\n${id},${MACHINES.map(() => 500).join()}`,
      input: () => ({ partial: true }),
    },
    onJob('clock.move', 'moved', { option: 0, before: null }),
    onJob('clock.start', 'started'),
    onJob('clock.pause', 'paused'),
    onJob('clock.finish', 'progressed', { partDone: 0.5 }),
    onJob('clock.notYet', 'retracted', { what: 'finished', minutesLeft: 30 }),
    onJob('clock.finish', 'finished'),
    { call: 'clock.down', kind: 'down', input: () => ({ machine: MACHINES[1] }) },
    assign,
    { call: 'clock.cancel', kind: 'cancelled', ofJob: true, input: (_, job) => ({ jobs: [job.number] }) },
    {
      call: 'clock.up',
      kind: 'up',
      input: async (app) => ({
        downtime: (await view(app)).machines.find(({ down }: { down: unknown }) => down).down.id,
      }),
    },
    { call: 'clock.undo', kind: 'undone', input: async (app) => (await view(app)).undo },
    { call: 'clock.redo', kind: 'redone', input: async (app) => (await view(app)).redo },
    {
      call: 'clock.close',
      kind: 'reported',
      once: true,
      input: async (app) => ({ revision: (await view(app)).revision }),
    },
  ],
}
