import { expect, test } from 'vitest'
import { decodeJob, encodeJob } from '../../../../main/planner/events/stored-events'

test('every kind of option comes back as it was, and a plain one is stored as a pair', () => {
  const [mill, saw] = [
    { machine: 'Mill', load: 0.1 },
    { machine: 'Saw', load: 0 },
  ]
  const options = [{ amounts: [mill] }, { name: 'Sawn', amounts: [saw] }, { amounts: [mill, saw] }]
  const job = { id: 'J1', type: 'Gear', quantity: 3, options }
  expect(decodeJob(encodeJob(job))).toStrictEqual(job)
  expect(JSON.parse(encodeJob(job)).options[0]).toEqual(['Mill', 0.1])
})
