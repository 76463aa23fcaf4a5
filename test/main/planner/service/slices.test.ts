import { expect, test } from 'vitest'
import { inTurn, pause, SLICE_MS, undisturbed } from '../../../../main/planner/slices'
import { testPlanner } from '../../../support/planner'

/** Uses up a slice, so that the next yield is a pause. */
function keepBusy() {
  for (const began = performance.now(); performance.now() - began <= SLICE_MS;);
}

test('work that a write overtakes begins again, and at last runs without a pause', async () => {
  const { context } = await testPlanner()
  const { store } = context
  const read = () => store.get<{ sample: number }>('SELECT sample FROM workspace')!.sample
  let begun = 0
  const seen = await undisturbed(context, function* () {
    begun++
    const before = read()
    setImmediate(() =>
      store.write((transaction) => transaction.run('UPDATE workspace SET sample = 1 - sample')),
    )
    keepBusy()
    yield
    return [before, read()]
  })
  await pause()

  expect(seen[1]).toBe(seen[0])
  expect(begun).toBe(4)
})

test('turns are taken in order, also after one that failed', async () => {
  const { context } = await testPlanner()
  const done: string[] = []
  const slow = inTurn(context, async () => {
    await pause()
    done.push('slow')
    throw new Error('Refused.')
  })
  const quick = inTurn(context, async () => done.push('quick'))

  await expect(slow).rejects.toThrow('Refused.')
  await quick
  expect(done).toEqual(['slow', 'quick'])
})
