import { describe, expect, it } from 'vitest'
import { withAnswer } from '../../../../core/tables/answer'
import { readFile } from '../../../../main/files/read-file'
import { jobLines, logOf, read } from '../../../support/reading'

describe('guessing the layout and the columns', () => {
  it.each([
    'Date;Work Order No.;Part Number;Qty;Work Center;Actual Run Time (hrs)',
    'Datum;Auftragsnummer;Artikel-Nr.;Stueckzahl;Arbeitsplatz;Bearbeitungszeit in Std.',
    'Fecha;Orden de trabajo;Producto;Cantidad;Máquina;Duración (horas)',
    'Data;Ordem de produção;Peça;Quantidade;Centro de trabalho;Duração [h]',
    'Jour;N° OF;Référence;Qté;Poste de travail;Durée en heures',
    'DAY;jobId;job_type;QUANTITY;MachineName;duration_h',
  ])('knows the wording %s', (header) => {
    expect(logOf(`${header}\n2026-01-05;007;Cog;12;Mill;1,5\n`)).toEqual([
      { day: '2026-01-05', id: '007', type: 'Cog', quantity: 12, machine: 'Mill', load: 90 },
    ])
  })

  it.each([
    ['matrix', 'job,type,quantity,M1,M2\nJ1,Cog,5,1,2'],
    ['matrix', 'job,operator,M1,M2\nJ1,Early shift,1,2'],
    ['options', 'load,machine,job\n5,1,1\n6,2,1'],
    ['options', 'day,job,type,option,machine,load,assigned at\n2026-01-05,J1,,,A,5,2026-01-05 09:00'],
    ['log', 'job,type,machine,load\nJ1,Cog,A,5\nJ1,Pin,B,6'],
    ['orders', 'order,product,qty,customer,price\nO1,Cog,5,Acme,9.5'],
    ['machines', 'machine,type,capacity\nA,Mill,1'],
    ['machines', 'name,hours\nA,8'],
    ['links', 'link,from,to,capacity\nL1,1,2,10'],
    ['requests', 'source,destination,demand\nA,B,10'],
  ])('sees the %s layout in %j', (layout, text) => expect(read(text).content?.layout).toBe(layout))

  it.each([
    ['a machine column of unknown wording', 'job,Gerät,load\nJ1,A,5', 'machine'],
    ['numbered machines under unknown wording', 'job,Gerät,load\nJ1,1,5', 'machine'],
    ['a time column of unknown wording', 'job,machine,Czas\nJ1,1,5', 'load'],
    ['a log in another language', 'Zlecenie,Wyrób,Maszyna,Ilość,Czas\nZ1,Wał,T1,5,60', 'layout'],
    ['a log without types', 'start,end,machine\n08:00,09:00,A', 'type'],
    ['a log without machines', 'type,start,end\nCog,08:00,09:00', 'layout'],
    ['a routing that looks like options', 'job,type,machine,load\nJ1,Cog,A,5\nJ1,Cog,B,6', 'layout'],
    ['orders with one more number', 'job,type,quantity,Breite\nJ1,Cog,5,80', 'layout'],
    ['a time for each piece', 'type,machine,Time (min/pc),qty\nCog,A,1.5,100', 'load'],
    ['job numbers that could be times', 'Zlecenie,Mill,Lathe\n1,5,6\n2,9,7\n3,4,4', 'job'],
    ['times of day that could be times taken', 'date,time,type,machine\n2026-01-05,08:15,Cog,A', 'load'],
  ])('asks about %s', (_, text, about) => {
    expect(read(text)).toMatchObject({ content: null, questions: [{ about }] })
  })

  it('prefers the actual time to the planned one', () => {
    expect(logOf('type,machine,time (planned),time (actual)\nCog,A,12,15')).toMatchObject([{ load: 15 }])
  })

  it('reads once a question is answered', () => {
    const text = 'job,Gerät,load\nJ1,A,5'
    const [{ about, answers }] = read(text).questions
    expect(jobLines(text, withAnswer({}, about, answers[0].value))).toEqual(['J1: A=5'])
  })

  it('shows every guess, and which were chosen', () => {
    const { guesses } = read('job;M1\nJ1;1,5', { unit: 'hours' })
    expect(guesses.map(({ setting, value, chosen }) => `${setting} ${value}${chosen ? '!' : ''}`)).toEqual([
      'encoding utf-8',
      'separator semicolon',
      'headerRow 1',
      'layout matrix',
      'decimal comma',
      'unit hours!',
    ])
  })

  it('lets the user say which columns are machines', () => {
    expect(jobLines('job,Mill,Size,Week,Saw\nJ1,1,2,3,4', { ignore: ['saw'], keep: ['Week'] })).toEqual([
      'J1: Mill=1 | Week=3',
    ])
  })

  it('refuses a choice of a column or a field that is not there', () => {
    const text = 'job,machine,load\nJ1,A,5'
    expect(read(text, { columns: { load: 'Dauer' } }).faults[0].remedy).toContain('"job", "machine", "load"')
    expect(read(text, { columns: { backlog: 'load' } }).faults[0].cause).toContain('no field "backlog"')
  })

  it('keeps the top rows and counts of values for the screen, even beside a question', () => {
    const bytes = Buffer.from('Report\njob,Gerät,load\nJ1,A,5\nJ2,B,5\nJ3,B,5')
    const { top, columns, mapping } = readFile({ name: 'in.csv', bytes }, {}, { summarise: true })
    expect(top[0]).toEqual({ row: 1, cells: ['Report'] })
    expect(columns[1].values).toEqual([
      { value: 'B', count: 2 },
      { value: 'A', count: 1 },
    ])
    expect(mapping).toContainEqual({ field: 'machine', header: null, required: true, by: 'nothing' })
  })
})
