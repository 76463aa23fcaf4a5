import { describe, expect, it } from 'vitest'
import { seededRandom } from '../../../../core/problem/random'
import { operator, testDesk, times } from '../../../support/allocation-desk'
import { testPlanner } from '../../../support/planner'

it('advises the sample shop the same after a restart, other looks, and an undo and redo', async () => {
  const app = await testPlanner()
  await app.call('samples.open', { kind: 'shop' })
  const { path } = (await app.call('workspace.state')).open!
  const desk = operator(app.call, app.upload)
  const random = seededRandom(1)
  const probe = async () => {
    const { first } = (await desk.view()).queue
    const proposals = []
    for (const { number } of first.slice(0, 6))
      proposals.push(await app.call('today.propose', { kind: 'queued', job: number }))
    return proposals
  }

  for (let round = 0; round < 5; round++) {
    for (let job = 0; job < 12; job++) await desk.act('today.assign', (await app.call('today.proposeNext'))!)
    const open = (await desk.view()).lanes.flatMap(({ jobs }) => jobs).filter(({ done }) => !done)
    const { number, amount } = open[Math.floor(random() * open.length)]
    if (round % 2) await desk.act('today.finish', { job: number, amount: 2 * random() * amount })
    else await app.call('today.alternatives', { job: number })

    const advice = await probe()
    const { projected } = await desk.view()
    await desk.undo()
    await probe()
    await desk.redo()
    expect(await probe()).toEqual(advice)

    await app.restart()
    app.planner.workspaces.resume(path)
    expect(await probe()).toEqual(advice)
    expect((await desk.view()).projected).toBe(projected)
  }
})

describe('the lottery', () => {
  const people = ['Ada', 'Ben', 'Cy', 'Di', 'Ed', 'Flo']
  const items = (day: string) =>
    Array.from({ length: 60 }, (_, item) => `${day}i${item},${people.map(() => 10)}`)
  const item = times('', Object.fromEntries(people.map((name) => [name, 10])))

  /** Six people who all want every item. With λ at 1, the robust rule draws for each. */
  async function pantry() {
    const desk = await testDesk(people, 'share')
    await desk.importText([`day,job,${people}`, ...items('2026-02-02,'), ...items('2026-02-03,')].join('\n'))
    await desk.call('training.train', { days: ['2026-02-02', '2026-02-03'], objective: 'maxmin', lambda: 1 })
    return desk
  }

  it('shares the same 60 items out differently each day', async () => {
    const desk = await pantry()
    const days = []
    for (let day = 0; day < 5; day++) {
      await desk.queue([`job,${people}`, ...items('')].join('\n'))
      await desk.assignQueue()
      days.push((await desk.view()).lanes.map(({ jobs }) => jobs.map(({ id }) => id)))
      await desk.close()
    }
    expect(new Set(days.map((lanes) => JSON.stringify(lanes))).size).toBe(5)
  })

  it('lets each person win the first draw of some day', async () => {
    const desk = await pantry()
    const winners = new Set<string>()
    for (let day = 0; day < 40 && winners.size < people.length; day++) {
      winners.add((await desk.assign(item)).to)
      await desk.close()
    }
    expect([...winners].sort()).toEqual(people)
  })

  it('assigns the first proposal of a day without events, also after a restart, and stores its seed', async () => {
    const winners = new Set<string>()
    for (const date of [2, 3, 4, 5]) {
      const desk = await pantry()
      desk.clock.now = new Date(2026, 2, date, 9)
      const { token, candidates } = await desk.call('today.propose', item)
      await desk.restart()
      expect((await desk.act('today.assign', { entry: item, token })).to).toBe(candidates[0].label)
      winners.add(candidates[0].label)

      await desk.undo()
      desk.clock.now = new Date(2026, 3, 1, 9)
      await desk.restart()
      expect((await desk.call('today.propose', item)).candidates).toEqual(candidates)
    }
    expect(winners.size).toBeGreaterThan(1)
  })
})
