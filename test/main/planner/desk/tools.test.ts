import { expect, test } from 'vitest'
import { at, clockDesk } from '../../../support/shop-desk'
import { lines } from '../../../support/exports'

const HEADER = 'job,family,A,B'
const ORDERS = lines(
  HEADER,
  'Red cap,Cap,60,60',
  'Blue cap,Cap,60,60',
  'Red lid,Lid,30,30',
  'Blue lid,Lid,30,30',
)

/** The machines on which the jobs with this word in their names are planned. */
async function machinesOf(desk, word: string) {
  const lanes = Object.entries<string[]>(await desk.lanes())
  return lanes.flatMap(([machine, blocks]) => (blocks.some((block) => block.includes(word)) ? machine : []))
}

async function assigned(settings: object) {
  const desk = await clockDesk(['A', 'B'], { moves: true, ...settings })
  await desk.load(ORDERS)
  await desk.assignQueue()
  return desk
}

test('without tools, a family is spread over the machines to finish early', async () => {
  expect(await machinesOf(await assigned({}), 'cap')).toEqual(['A', 'B'])
})

test('each tool gets one machine, a later order follows it there, and a re-plan does not part them', async () => {
  const desk = await assigned({ tools: true })
  expect([await machinesOf(desk, 'cap'), await machinesOf(desk, 'lid')]).toEqual([['A'], ['B']])

  desk.setTime('09:30')
  await desk.load(lines(HEADER, 'Green cap,Cap,60,60'), { partial: true })
  await desk.assignQueue()
  expect((await desk.lanes()).A.at(-1)).toBe('Green cap 10:00-11:00')
  expect((await desk.call('clock.replan', { seconds: 1 })).token).toBeNull()
})

test('tools avoid a machine that is down for long, and a job that cannot follow its tool still gets a place', async () => {
  const desk = await clockDesk(['A', 'B'], { tools: true })
  await desk.act('clock.down', { machine: 'A', to: at('14:00') })
  await desk.load(ORDERS)
  await desk.assignQueue()
  expect((await desk.lanes()).A).toEqual([])

  await desk.load(lines(HEADER, 'Large cap,Cap,60,'), { partial: true, choices: { layout: 'matrix' } })
  await desk.assignQueue()
  expect((await desk.lanes()).A).toEqual(['Large cap 14:00-15:00'])
})

test('two steps of one family do not hold its tool at once, even where one of them is running', async () => {
  const desk = await clockDesk(['A', 'B'], { tools: true })
  const header = 'order,step,family,A,B'
  await desk.load(lines(header, 'X,10,Cap,60,', 'X,20,Cap,,30'), { choices: { layout: 'matrix' } })
  await desk.assignQueue()
  desk.setTime('09:10')
  await desk.load(lines(header, 'Y,10,Cap,15,'), { partial: true, choices: { layout: 'matrix' } })
  await desk.assignQueue()
  expect(await desk.lanes()).toEqual({
    A: ['X/10 08:00-09:00?', 'Y 09:30-09:45'],
    B: ['X/20 09:00-09:30?'],
  })
  await desk.on('clock.changeOrder', 'Y', { due: at('09:30') })
  expect((await desk.order('Y')).risk?.cause).toBe('Y waits 20 min for the tool Cap.')
})
