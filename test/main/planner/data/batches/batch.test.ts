import { inflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { dayOf } from '../../../../../core/problem/day'
import { DETAIL_FIELDS, JOB_FIELDS } from '../../../../../core/problem/job-fields'
import { packBatch, unpackBatch } from '../../../../../main/planner/data/batches/batch'

const options = [
  { amounts: [{ machine: 'Säge', load: 1 / 3 }] },
  {
    name: 'pair',
    amounts: [
      { machine: 'Mill', load: 200 },
      { machine: 'Säge', load: 0 },
    ],
  },
]

// Workspaces hold bytes like these. If this test fails, mend the code and leave the bytes alone.
const STORED = [
  {
    content: {
      kind: 'options',
      named: true,
      day: dayOf('Mon', [
        { id: '007', options },
        { id: 'J2', type: 'Gear', quantity: 2.5, recorded: 1, options },
      ]),
    },
    base64:
      'eAGFUb1OwzAQPl/egvFmD2kUFZQFNqRKTIip6mAlFpxI7DRxhQrq2/AmPAPvg5qS5jJEvuUs6/u5++4dAbZf5ExjqRhaRZpKf3CBipWmnj/t8KhsyY2peyrSk74SWKCzEZ1pEmhNH76reiq2lKa3pGmT0U5IhGNrJ8u4yKM13UxgfzAucDjGRFbCtLOl7yobn15wfBvYuz5mI+O5UCZGPkaUL0XUGp5vZ5rzLYTrgoYYtDHlGzsrOPFUn3++X89neOK6nqX7LzbtsB53WM92EP61NyLYKz6/O+1QISi4AUwSUKAwwUShQqVQvQz1ew9D8cOlAyz9/wFRM8rf',
  },
  {
    content: {
      kind: 'log',
      rows: [
        {
          day: '2026-01-05',
          id: 'W1',
          type: 'Gear',
          quantity: 12,
          machine: 'Mill',
          load: 13.75,
          start: 1767596400,
        },
        { day: '2026-01-05', id: '', type: 'Gear', machine: 'Mill', load: 0 },
      ],
    },
    base64:
      'eAFbxMjAEF2tlJeYm6pkpZSSWKmko5ScX5pXomRlpKNUnFmVCmakpCZn5ibmFCtZGegolecXpRQrWUUrGRkYmekaGOoamCrF1urATcnKTyLFlHBDJR0lFANKKgtSSTHBPTWxCMWA3MTkjMw8kszwzczJQTGjsDQxrySzhHCAIPk8Jz8xBYvDjXWUEAFohKS+uCSxqASLBjNkDQa1sYyMjEyMjIyMvAwPuBg/Hnp7io0BAMUjhgE=',
  },
  {
    content: {
      kind: 'requests',
      named: false,
      requests: [
        { id: 'R1', from: 'A', to: 'C', amount: 0.02892, paths: [['A', 'B', 'C']] },
        { id: 'R2', from: 'C', to: 'A', amount: 5 },
      ],
    },
    base64:
      'eAGVjrEKgzAURbUf0bHDnd+ggks26x+4JhmCWio0pphIoeLH9Fe6958KgWqcijx47w73HN4URxGf0CvdgvnTgFCbsXdgKcF2z9aHpq07rW4WLJlpAZT2zYXIfkROWIk8ILrAv7SzsJ0QHmZoLBhHlYJQZZCB4TIYvf7431GAUG4MzuzhSxCKDX9X7mr3KDgXKARI4Ox3KSAl5Czjz/H1PsUHP9EXNt51Sg==',
  },
]

test.each(STORED)(
  '$content.kind: a new batch and one of format 1 both unpack to what went in',
  ({ content, base64 }) => {
    const batch = packBatch(content)
    expect(batch.jobs).toBe(2)
    expect(unpackBatch(batch, 'Mon')).toEqual(content)
    expect(unpackBatch({ ...batch, data: Buffer.from(base64, 'base64') }, 'Mon')).toEqual(content)
  },
)

test.each(STORED)(
  '$content.kind: the same content still has the bytes, and so the digest, of format 1',
  ({ content, base64 }) =>
    expect(inflateSync(packBatch(content).data)).toEqual(inflateSync(Buffer.from(base64, 'base64'))),
)

test('every field of a job comes back from a batch', () => {
  const details = Object.fromEntries(
    DETAIL_FIELDS.map((field, at) => [field, JOB_FIELDS[field].kind === 'name' ? field : at - 3.5]),
  )
  const row = { day: 'Mon', id: 'J1', type: 'Cog', machine: 'Mill', load: 5 }
  for (const content of [
    { kind: 'log', rows: [row, { ...row, ...details }] },
    {
      kind: 'options',
      named: true,
      day: dayOf('Mon', [
        { id: 'J1', options },
        { id: 'J2', options, ...details },
      ]),
    },
  ])
    expect(unpackBatch(packBatch(content), 'Mon')).toEqual(content)
})
