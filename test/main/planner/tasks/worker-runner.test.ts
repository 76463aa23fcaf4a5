import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Cancelled } from '../../../../main/planner/failure'
import { workerRunner } from '../../../../main/planner/tasks/worker-runner'
import { temporaryFolder, testPlanner } from '../../../support/planner'

/** A planner whose worker thread does whatever its input says. */
async function withObedientWorker() {
  const script = join(temporaryFolder(), 'worker.cjs')
  writeFileSync(
    script,
    `const { parentPort, workerData } = require('node:worker_threads')
     const post = (message) => parentPort.postMessage(message)
     eval(workerData.input)`,
  )
  const app = await testPlanner({ runTask: workerRunner(script) })
  return { app, run: (code: string) => app.context.runTask('any' as never, code as never) }
}

test.each([
  ['throws', 'throw new Error("boom")', /background stopped: boom/],
  ['exits without a word', 'process.exit(3)', /background stopped: exit status 3/],
])('a worker that %s is reported, and the app goes on', async (_, code, message) => {
  const { app, run } = await withObedientWorker()
  await expect(run(code)).rejects.toThrow(message)
  expect(await app.call('tasks.running')).toEqual([])
  expect(app.events.at(-1)).toMatchObject({ progress: { ended: true } })
  expect(await run('post({ type: "done", output: 42 })')).toBe(42)
})

test('a fault in the input keeps its place across the thread', async () => {
  const { run } = await withObedientWorker()
  const fault = { place: { file: 'a.csv', row: 3 }, cause: 'Bad.', remedy: 'Mend it.' }
  await expect(run(`post(${JSON.stringify({ type: 'refused', fault })})`)).rejects.toMatchObject({ fault })
})

test.each([
  ['the page cancels', 'tasks.cancel', { call: 'test' }],
  ['the workspace closes', 'workspace.create', { kind: 'shop', name: 'Next' }],
] as const)('a busy worker reports progress, and stops when %s', async (_, name, input) => {
  const { app, run } = await withObedientWorker()
  const outcome = run('post({ type: "progress", fraction: 0.5, step: "Half" }); for (;;);').catch(
    (error) => error,
  )
  await expect.poll(() => app.call('tasks.running')).toMatchObject([{ fraction: 0.5, step: 'Half' }])
  await app.call(name, input)
  expect(await outcome).toBeInstanceOf(Cancelled)
})
