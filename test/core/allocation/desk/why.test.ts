import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Policy } from '../../../../core/problem/policy'
import { explain } from '../../../../core/allocation/desk/why'
import { wordsFor, type Kind } from '../../../../core/words/words'

/** An option's amount, its machine's load before the job, and its price. The first is the recommended. */
type Row = [amount: number, before: number, price: number]

function why(rows: Row[], { kind = 'shop' as Kind, rule = 'steered' as Policy, down = 0 } = {}) {
  const options = [...rows, ...Array<Row>(down).fill([1, 0, 1])].map(([load], k) => ({
    amounts: [{ machine: 'ABCD'[k], load }],
  }))
  const candidates = rows.map(([amount, before, price], option) => ({
    option,
    amount,
    loadAfter: before + amount,
    price,
  }))
  const recommendation = { rule, shares: options.map((_, k) => Number(k === 0)), candidates }
  const loadOf = (machine: string) => rows['ABCD'.indexOf(machine)][1]
  return explain(
    { job: { id: '1', options }, recommendation, maximise: kind === 'share', loadOf },
    wordsFor(kind),
  )
}

describe('the sentence of why', () => {
  it.each([
    [[[10, 0, 1]], {}, 'The only machine that can take this job.'],
    [[[10, 0, 1]], { down: 1 }, 'The only machine available for this job now.'],
    [
      [
        [10, 0, 1],
        [10, 0, 1],
      ],
      {},
      'No machine runs it faster or would finish it sooner.',
    ],
    [
      [
        [10, 50, 1],
        [30, 0, 1],
      ],
      {},
      'B would finish it 30 min sooner, but takes 20 min longer to run it.',
    ],
    [
      [
        [22, 0, 1],
        [10, 0, 3],
      ],
      {},
      '12 min slower than B, but B is needed more for the rest of today.',
    ],
    [
      [
        [22, 0, 1],
        [10, 0, 1.01],
      ],
      {},
      '12 min slower than B, but looking ahead, the day is expected to end better with A.',
    ],
    [
      [
        [22, 0, 1],
        [10, 0, 1.01],
      ],
      { rule: 'weights' },
      '12 min slower than B, but the learned weights rank A first for the day as a whole.',
    ],
    [
      [
        [22, 0, 1],
        [10, 0, 3],
      ],
      { rule: 'worst-case' },
      '12 min slower than B, but the rule in charge ranks A first for the day as a whole.',
    ],
    [
      [
        [5, 10, 1],
        [9, 40, 1],
      ],
      { kind: 'share' },
      'B values it more (9 against 5), but A has the smaller share so far (10 against 40).',
    ],
    [
      [
        [9, 40, 1],
        [5, 10, 1],
      ],
      { kind: 'share' },
      'B has a smaller share so far, but values it less (5 against 9).',
    ],
  ] as [Row[], object, string][])('for %j %j is "%s"', (rows, options, sentence) => {
    expect(why(rows, options)).toBe(sentence)
  })

  it('answers for a machine that is both faster and sooner, before the fastest', () => {
    expect(
      why([
        [35, 10, 1],
        [26, 60, 3],
        [33, 0, 2],
      ]),
    ).toBe('2 min slower than C, but C is needed more for the rest of today.')
    expect(
      why([
        [35, 10, 1],
        [26, 60, 3],
        [33, 20, 2],
      ]),
    ).toBe('9 min slower than B, but finishes 41 min sooner.')
  })

  it('claims only what the numbers bear out', () => {
    const row = fc.tuple(
      fc.integer({ min: 1, max: 5 }),
      fc.integer({ min: 0, max: 5 }),
      fc.constantFrom(0, 0.5, 1, 2),
    )
    const seen = new Set<string>()
    fc.assert(
      fc.property(fc.array(row, { minLength: 2, maxLength: 4 }), (rows) => {
        const [amount, finish, price] = [
          (k: number) => rows[k][0],
          (k: number) => rows[k][0] + rows[k][1],
          (k: number) => rows[k][2],
        ]
        const sentence = why(rows)
        const rival = 'ABCD'.indexOf(/\b[BCD]\b/.exec(sentence)?.[0] ?? 'A')
        const claims: [RegExp, (minutes: number) => boolean][] = [
          [/No machine runs it faster/, () => rows.every((_, k) => amount(k) >= amount(0))],
          [/or would finish it sooner/, () => rows.every((_, k) => finish(k) >= finish(0))],
          [/finishes (\d+) min sooner/, (minutes) => minutes > 0 && finish(rival) - finish(0) === minutes],
          [
            /would finish it (\d+) min sooner/,
            (minutes) => minutes > 0 && finish(0) - finish(rival) === minutes,
          ],
          [/(\d+) min slower/, (minutes) => minutes > 0 && amount(0) - amount(rival) === minutes],
          [/takes (\d+) min longer/, (minutes) => minutes > 0 && amount(rival) - amount(0) === minutes],
          [/is needed more/, () => price(rival) > price(0)],
        ]
        for (const [pattern, holds] of claims) {
          const made = pattern.exec(sentence)
          if (!made) continue
          seen.add(pattern.source)
          expect(holds(Number(made[1])), sentence).toBe(true)
        }
      }),
      { seed: 1, numRuns: 1000 },
    )
    expect(seen.size).toBe(7)
  })
})
