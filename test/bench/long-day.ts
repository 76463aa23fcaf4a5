import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { momentText } from '../../core/problem/job-fields'
import { launchApp, type AppProcess } from '../support/app-process'
import { duration } from './measure'
import type { Section } from './section'

const [JOBS, MACHINES, OPTIONS] = [10_000, 100, 4]

/** A row for each option of each job. `more` gives a job's further cells. */
function optionRows(jobs: number, more: (job: number) => string) {
  return Array.from({ length: OPTIONS * jobs }, (_, row) => {
    const job = Math.floor(row / OPTIONS)
    return `W${job},M${(job + 17 * (row % OPTIONS)) % MACHINES},${3 + ((row * 7) % 11)}${more(job)}`
  })
}

/** The built app, and the longest that a second caller waits for the cheapest answer while some work goes on. */
async function watchedApp(desk: string) {
  const home = mkdtempSync(join(tmpdir(), 'loadline-bench-'))
  const launch = () => launchApp(home, join(home, 'day.loadline'))
  let app: AppProcess = await launch()
  const rows: string[][] = []
  const load = async (name: string, text: string, more = {}) =>
    app.call(name, { upload: await app.upload('file.csv', text), choices: { layout: 'options' }, ...more })
  const machines = Array.from({ length: MACHINES }, (_, i) => `M${i},1`)
  await load('importing.import', ['machine,capacity', ...machines].join('\n'), { choices: undefined })
  return {
    rows,
    load,
    call: (name: string, input?: unknown) => app.call(name, input),
    act: (name: string, input = {}) => app.call(name, { request: randomUUID(), ...input }),
    async measure<Answer>(what: string, work: () => Promise<Answer>, isView = false) {
      let [longest, isDone] = [0, false]
      const asking = (async () => {
        for (; !isDone; await sleep(2)) {
          const asked = performance.now()
          await app.call('tasks.running')
          longest = Math.max(longest, performance.now() - asked)
        }
      })()
      const began = performance.now()
      const answer = await work().finally(() => (isDone = true))
      const whole = performance.now() - began
      await asking
      const size = isView ? `${Math.round(JSON.stringify(answer).length / 1000)} KB` : ''
      rows.push([desk, what, duration(longest), duration(whole), size])
      return answer
    },
    async restart() {
      await app.stop()
      app = await launch()
      await app.call('tasks.running')
    },
    async stop() {
      await app.stop()
      rmSync(home, { recursive: true })
    },
  }
}

async function withoutClock() {
  const { rows, call, act, load, measure, restart, stop } = await watchedApp('no clock, with a model')
  try {
    const days = ['2026-02-02', '2026-02-03']
    await load(
      'importing.import',
      ['job,machine,load,day', ...days.flatMap((day) => optionRows(2000, () => `,${day}`))].join('\n'),
    )
    await call('training.train', { days, objective: 'makespan' })
    const view = () => call('today.view', { focus: {} })
    const file = ['job,machine,load', ...optionRows(JOBS, () => '')].join('\n')
    await measure('queue the file', () => load('today.queueFile', file, { request: 'file' }))
    let round = { revision: (await view()).revision, left: JOBS }
    await measure('assign the queue', async () => {
      while (round.left > 0) round = await act('today.assignQueue', round)
    })
    await restart()
    await measure('first view', view, true)
    await measure('cancel a job', () => act('today.cancel', { job: 5 }))
    return rows
  } finally {
    await stop()
  }
}

async function onClock() {
  const { rows, call, act, load, measure, restart, stop } = await watchedApp('clock, two steps an order')
  try {
    await act('clock.switchOn')
    const { now } = await call('clock.view')
    const order = (job: number) => Math.floor(job / 2)
    const details = (job: number) =>
      `,O${order(job)},${1 + (job % 2)},${momentText(now + 3600 * (4 + (order(job) % 20)))}`
    const file = ['job,machine,load,order,step,due', ...optionRows(JOBS, details)].join('\n')
    await measure('queue the file', () => load('clock.loadFile', file, { request: 'file' }))
    await measure('assign the queue', async () => {
      for (let round = { left: JOBS }; round.left > 0;) round = await act('clock.assignQueue', round)
    })
    await restart()
    const { span } = await measure('first view', () => call('clock.view'), true)
    await measure('the whole timeline', () => call('clock.timeline', span), true)
    const entry = {
      kind: 'amounts',
      due: now + 3600,
      amounts: ['M1', 'M2'].map((machine) => ({ machine, load: 5 })),
    }
    await measure('a rush order', async () => act('clock.assign', await call('clock.propose', { entry })))
    await measure('a breakdown', () => act('clock.down', { machine: 'M5' }))
    await measure('a re-plan of 2 s', () => call('clock.replan', { seconds: 2 }))
    await measure('close the day', async () => act('clock.close', await call('clock.report')))
    return rows
  } finally {
    await stop()
  }
}

export const longDay: Section = {
  name: 'long-day',
  title: `The longest that the app answers nothing, with ${JOBS.toLocaleString('en')} jobs on ${MACHINES} machines`,
  run: async () => [
    ['desk', 'work', 'longest wait', 'whole', 'size'],
    ...(await withoutClock()),
    ...(await onClock()),
  ],
}
