import { describe, expect, it } from 'vitest'
import { jobsOf } from '../../../../core/problem/day'
import { contentOf, logOf, read } from '../../../support/reading'

// The labels are those in each system's source or manual. The rows are made up.

const DUE = Date.UTC(2026, 2, 20, 12) / 1000

describe('a list of orders from an ERP', () => {
  it.each([
    ['Odoo', 'Reference,Product,Quantity To Produce,Deadline', 'MO/7,Leg,5,2026-03-20 12:00:00'],
    [
      'Odoo',
      'Priority,Reference,Scheduled Date,Product,Operation Type,Source,Responsible,Component Status,Quantity Produced,Quantity To Produce,Product Unit of Measure,Expected Duration,Real Duration,Deadline,State',
      'Urgent,MO/7,2026-03-18 08:00:00,Leg,Manufacturing,S0004,Planner,Available,0.0,5.0,Units,120.0,0.0,2026-03-20 12:00:00,Confirmed',
    ],
    [
      'Odoo',
      'Reference,Start,End,Product,Quantity To Produce,Deadline,State',
      'MO/7,2026-03-18 08:00:00,2026-03-18 10:00:00,Leg,5,2026-03-20 12:00:00,Draft',
    ],
    [
      'ERPNext',
      'ID,Item To Manufacture,Qty To Manufacture,Expected Delivery Date',
      'MO/7,Leg,5,2026-03-20 12:00:00',
    ],
    [
      'ERPNext',
      'ID,Series,Status,Item To Manufacture,BOM No,Use Multi-Level BOM,Company,Qty To Manufacture,Material Transferred for Manufacturing,Manufactured Qty,Sales Order,Planned Start Date,Actual Start Date,Planned End Date,Expected Delivery Date,Planned Operating Cost,Item Description,Stock UOM',
      'MO/7,WO-,Not Started,Leg,BOM-1,1,Works,5,0,0,SO-1,2026-03-18 08:00:00,,2026-03-19 08:00:00,2026-03-20 12:00:00,80,A leg,Nos',
    ],
    [
      'frePPLe',
      'reference,operation,start date,end date,quantity,quantity_completed,batch,status',
      'MO/7,Leg,2026-03-18 08:00:00,2026-03-20 12:00:00,5,0,B1,approved',
    ],
    [
      'frePPLe',
      'reference,item,operation,start date,end date,quantity,status,criticality,delay,feasible,demands',
      'MO/7,Leg,Make leg,2026-03-18 08:00:00,2026-03-20 12:00:00,5,proposed,3,0,true,D1',
    ],
    [
      'frePPLe',
      'name,item,location,customer,quantity,due,priority,status',
      'MO/7,Leg,Plant,C1,5,2026-03-20 12:00:00,10,open',
    ],
  ])('maps by itself for %s: %s', (_, header, row) => {
    expect(contentOf(`${header}\n${row}`).orders).toMatchObject([
      { id: 'MO/7', type: 'Leg', quantity: 5, due: DUE },
    ])
  })

  it('sets apart what is done or cancelled, unless told to keep it', () => {
    const text =
      'Reference,Product,Quantity,State\nMO/1,Leg,5,Done\nMO/2,Leg,5,In Progress\nMO/3,Leg,5,Cancelled'
    expect(contentOf(text)).toMatchObject({
      orders: [{ id: 'MO/2' }],
      closed: [{ state: 'done' }, { state: 'cancelled' }],
    })
    expect(contentOf(text, { columns: { status: null } }).orders).toHaveLength(3)
  })

  it("counts frePPLe's lower priority more", () => {
    const { orders } = contentOf(
      'name,item,location,quantity,due,priority\nA,Leg,P,5,2026-03-20,1\nB,Leg,P,5,2026-03-20,10',
    )
    expect(orders.map(({ priority }) => priority)).toEqual([10, 1])
  })

  it('is not a matrix that has a status and a remark', () => {
    expect(
      read('job,type,quantity,due,status,Colour,Mill,Lathe\nJ1,Leg,5,2026-03-20,open,red,4,6').layout,
    ).toBe('matrix')
  })
})

describe.each([
  [
    'Odoo',
    'Work Order,Work Center,Manufacturing Order,Product,Expected Duration,Real Duration,Status',
    'Finished',
    'Ready',
  ],
  [
    'ERPNext',
    'Operation,Workstation,Work Order,Final Product,Expected Time Required (In Mins),Total Time in Mins,Status',
    'Completed',
    'Open',
  ],
])("%s's list of operations", (_, header, done, open) => {
  const finished = `Cutting,Saw,MO/01,Leg,30,35,${done}\nDrilling,Drill,MO/01,Leg,20,18,${done}`
  const toDo = `Cutting,Saw,MO/02,Leg,30,0,${open}\nDrilling,Drill,MO/02,Leg,20,0,${open}`
  const steps = (content) =>
    [...jobsOf(content.days[0])].map(({ order, step, type, options }) => [
      order,
      step,
      type,
      options[0].amounts[0].load,
    ])
  const STEPS = [
    ['MO/02', 1, 'Leg', 30],
    ['MO/02', 2, 'Leg', 20],
  ]
  const LOG = [
    { id: 'MO/01', type: 'Cutting', product: 'Leg', load: 35 },
    { type: 'Drilling', load: 18 },
  ]

  it('is a log when all is done', () => expect(logOf(`${header}\n${finished}`)).toMatchObject(LOG))

  it('is steps with their planned times when nothing is', () =>
    expect(steps(contentOf(`${header}\n${toDo}`))).toEqual(STEPS))

  it('is either by choice when some is', () => {
    const text = `${header}\n${finished}\n${toDo}`
    expect(read(text).questions).toMatchObject([{ about: 'layout' }])
    expect(logOf(text, { layout: 'log' })).toMatchObject(LOG)
    expect(steps(contentOf(text, { layout: 'options' }))).toEqual(STEPS)
  })
})

it('keeps options that are done, where their times are not planned ones', () => {
  const text = 'job,option,machine,load,status\nJ1,Saw,Saw,5,done\nJ2,Saw,Saw,6,open'
  expect(contentOf(text).days[0].ids).toEqual(['J1', 'J2'])
})
