import { describe, expect, it } from 'vitest'
import { estimateRunTimes } from '../../../core/estimate/estimate'
import { toDays } from '../../../core/intake/to-days'
import { contentOf, linesOf, logOf, read } from '../../support/reading'

const lines = ({ days }) => linesOf({ layout: 'options', days })

describe('orders', () => {
  const runTimes = estimateRunTimes(
    logOf('type,quantity,machine,load\nCog,1,Mill,12\nCog,5,Mill,20\nCog,20,Mill,50'),
  )

  it('are timed from the table, and an unknown type is asked for', () => {
    const result = toDays(read('job,type,quantity\nO1,cog,10 pcs\nO2,Pin,1\nO3,Cog,'), { runTimes })
    expect(lines(result)).toEqual(['O1: Mill=30', 'O3: Mill=20'])
    expect(result).toMatchObject({ unknownTypes: ['Pin'], faults: [{ place: { row: 3, column: 'type' } }] })
  })

  it('cannot be timed without one', () =>
    expect(() => toDays(read('type\nCog'), {})).toThrow('no table of run times'))
})

describe('requests', () => {
  const content = contentOf('from,to,capacity\nA,B-2,10\nB-2,C,10\nA,C,5')
  const links = content.layout === 'links' ? content.links : []
  const [direct, round] = ['A → C: A → C=4', 'A → B-2 → C: A → B-2=4 B-2 → C=4']

  it.each([
    ['R1,A,C,4,', [direct, round]],
    ['R1,a,c,4,A > B-2 > C', [round]],
    ['R1,A,C,4,A-C', [direct]],
    ['R1,A,C,4,A → B-2 → C | A C', [round, direct]],
    ['R1,A,C,4,A/B-2/C\nR1,A,C,4,A->C', [round, direct]],
  ])('get their paths from %j', (rows, options) => {
    expect(lines(toDays(read(`request,from,to,amount,path\n${rows}`), { links }))).toEqual([
      `R1: ${options.join(' | ')}`,
    ])
  })

  it('that cannot be routed are listed by row', () => {
    const { faults } = toDays(read('from,to,amount\nA,C,1\nC,A,1\nA,Z,1'), { links })
    expect(faults.map(({ place }) => place.row)).toEqual([3, 4])
  })

  it('need links that are listed once, join two nodes, and have lengths throughout', () => {
    const { faults } = read('from,to,capacity,length\nA,B,1,5\na,b,1,5\nA,A,1,5\nB,A,1,')
    expect(faults.map(({ place }) => place.row)).toEqual([3, 4, 5])
  })
})
