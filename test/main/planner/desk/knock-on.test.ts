import { expect, test } from 'vitest'
import { at, clockDesk, hhmm, timed } from '../../../support/shop-desk'

/** At 08:10, A runs N1 and then has N2 and N3, an hour each. B is busy until 12:00. */
async function busyDesk() {
  const desk = await clockDesk(['A', 'B'], { objective: 'tardiness' })
  await desk.assign(timed('Long', { B: 240 }))
  await desk.assign(timed('N1', { A: 60 }, { due: at('09:00') }))
  desk.setTime('08:10')
  await desk.assign(timed('N2', { A: 60 }, { due: at('10:00') }))
  await desk.assign(timed('N3', { A: 60, B: 60 }, { due: at('12:00') }))
  return desk
}

const drawn = ({ blocks }) =>
  blocks.map(
    ({ machine, id, from, to, delay, late }) =>
      `${machine} ${id} ${hhmm(from)}-${hhmm(to)} ${delay}${late ? ' late' : ''}`,
  )

test('a proposal shows the jobs that it pushes back where assigning it puts them', async () => {
  const desk = await busyDesk()
  const entry = timed('Rush', { A: 30 }, { due: at('09:30'), priority: 9 })
  const { knockOn } = await desk.call('clock.propose', { entry })
  expect(knockOn).toMatchObject({ delayed: 2, longestDelay: 30 })
  expect(drawn(knockOn)).toEqual(['A N2 09:30-10:30 30 late', 'A N3 10:30-11:30 30'])
  await desk.assign(entry)
  expect((await desk.lanes()).A.slice(2)).toEqual(['N2 09:30-10:30', 'N3 10:30-11:30'])
})

test('a move shows the job on its new machine, and nothing that stays', async () => {
  const desk = await busyDesk()
  const { knockOn } = await desk.on('clock.previewMove', 'N3', { option: 1, before: null })
  expect(drawn(knockOn)).toEqual(['B N3 12:00-13:00 120 late'])
})
