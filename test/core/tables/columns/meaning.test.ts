import { describe, expect, it } from 'vitest'
import { contentOf, logOf, read } from '../../../support/reading'

const mapped = (text, choices?) =>
  Object.fromEntries(
    read(text, choices).mapping.flatMap(({ field, header }) => (header ? [[field, header]] : [])),
  )

describe('the type', () => {
  it.each([
    ['Typ;Artikel', ['Produktion;Deckel', 'Störung;', 'Rüsten;Deckel'], [undefined, 'stop', 'changeover']],
    ['Type;Item', ['Run;Lid', 'Unplanned downtime;Lid', 'Scrap;Lid'], [undefined, 'stop', 'scrap']],
    ['Type;Product', ['P;Lid', 'Q;', 'P;Cup'], [undefined, 'stop', undefined]],
    ['Activity;Part', ['Production;Lid', 'Tool change;Lid', 'Cleaning;'], [undefined, 'changeover', 'stop']],
  ])('is not the statuses of %s', (header, rows, kinds) => {
    const entries = logOf([`${header};machine;minutes`, ...rows.map((row) => `${row};A;5`)].join('\n'))
    expect(entries.map(({ kind }) => kind)).toEqual(kinds)
    expect(entries[0].type).toBe(rows[0].split(';')[1])
  })

  it('is work where only a part of its name sounds like a stop', () => {
    expect(logOf('type,machine,minutes\nDoor stop,A,5\nCleaning,A,5').map(({ kind }) => kind)).toEqual([
      undefined,
      undefined,
    ])
  })

  it.each([
    ['Reference,Product', ['WH/MO/7,Leg', 'WH/MO/5,Top', 'WH/MO/9,Leg'], 'Product'],
    ['Référence,Produit', ['OF-3,Pied', 'OF-2,Plateau'], 'Produit'],
    ['Item,Product', ['1,Leg', '2,Top'], 'Product'],
    ['Référence,Produit', ['A-310,Pied', 'C-17,Plateau', 'A-310,Pied'], 'Référence'],
  ])('is told from the references of %s', (header, rows, type) => {
    expect(mapped([`${header},Quantity`, ...rows.map((row) => `${row},5`)].join('\n')).type).toBe(type)
  })

  it('is not the number of an operation', () => {
    const text = 'Order,Operation,Material,Machine,Minutes\n7,0010,Cog,Saw,5\n7,0020,Cog,Mill,6'
    expect(logOf(text)).toMatchObject([{ type: 'Cog', order: '7', step: 10 }, { step: 20 }])
  })
})

describe('the quantity under an unknown header', () => {
  const counts = [120, 900, 40, 2500, 610, 75, 1400, 300]
  const log = (header, cellsOf) =>
    [
      `type,machine,minutes,${header}`,
      ...counts.map(
        (count, at) =>
          `${at % 2 ? 'Lid' : 'Cup'},A,${Math.round(8 + count * (at % 2 ? 0.1 : 0.4))},${cellsOf(count, at)}`,
      ),
    ].join('\n')

  it('is the column that explains the times', () => {
    expect(
      mapped(log('Obsluha,Vyrobeno,Cost', (count, at) => [((at * 5) % 7) + 1, count, count * 3])).quantity,
    ).toBe('Vyrobeno')
  })

  it('is asked for where two explain them alike', () => {
    expect(read(log('Hojas,Golpes', (count) => [count, count * 2])).questions).toMatchObject([
      { about: 'quantity', answers: [{}, {}, { value: '' }] },
    ])
  })

  it('is not made of a column that explains nothing', () => {
    const text = log('Obsluha', (_, at) => [((at * 5) % 7) + 1])
    expect(logOf(text)[0].quantity).toBeUndefined()
  })

  it('is found from starts and ends too', () => {
    const rows = [10, 25, 50, 35].map((minutes) => `Lid,A,08:00,08:${minutes},${minutes * 12}`)
    expect(mapped(['type,machine,start,end,Sztuk', ...rows].join('\n')).quantity).toBe('Sztuk')
  })
})

describe('the layout', () => {
  it('is a log where headers have only one known word each', () => {
    const text =
      'Maquina;CodDaPeca;Dt_inicio;Hr_inicio;Dt_fim;Hr_fim;QtdBoa;Liberada\n7;P1;13/02/2026;23:00;14/02/2026;01:00;50;10/02/2026'
    expect(logOf(text)).toMatchObject([
      { day: '2026-02-13', type: 'P1', machine: '7', quantity: 50, load: 120 },
    ])
  })

  it('is no list of machines where they repeat, and deleting rows is never advised on a guess', () => {
    expect(read('machine,foo,bar\nA,1,2\nA,3,4\nB,5,6\nB,7,8').layout).not.toBe('machines')
    expect(read('machine,capacity\nA,1\nA,2').faults[0].remedy).toContain('choose its layout')
  })

  it.each([
    'file,started,print time,weight (g),layers\na,2026-03-13 08:00,4620,12,300\nb,2026-03-13 10:00,2710,7,120',
    'batch,status,planned hours,energy kWh,cost\nB1,done,4,120,90\nB2,done,5,140,95',
    'order,start,Temperatur,Druck,Drehzahl\nA,2026-03-13 08:00,210,80,1400\nB,2026-03-13 09:00,215,82,1380',
  ])('is asked for where the columns are measurements', (text) => {
    expect(read(text)).toMatchObject({ content: null, questions: [{}] })
  })

  it.each([
    'job,Mill time,Lathe time\nJ1,5,6',
    'job,status,Final assembly,Load bay\nJ1,open,5,6\nJ2,open,4,',
  ])('stays a matrix for %j', (text) => {
    expect(contentOf(text).layout).toBe('matrix')
  })

  it('is orders for an order book with many other details', () => {
    const text =
      'poReceivedDate,poNo,poETA,itemCode,itemQuantity,resin,resinCode,resinQuantity\n2026-03-01,P1,2026-03-13,A7,500,ABS,100,2.5'
    expect(mapped(text)).toMatchObject({
      job: 'poNo',
      type: 'itemCode',
      quantity: 'itemQuantity',
      arrival: 'poReceivedDate',
      due: 'poETA',
    })
  })
})

it('offers only a few likely columns in a question', () => {
  const others = Array.from(
    { length: 30 },
    (_, at) => `Feld ${String.fromCharCode(97 + (at % 26))}${'x'.repeat(at)}`,
  )
  const [question] = read(`job,load,${others}\nJ1,5,${others.map(() => 'text')}`, {
    layout: 'options',
  }).questions
  expect(question.answers).toHaveLength(6)
  expect(question.remedy.length).toBeLessThan(200)
})
