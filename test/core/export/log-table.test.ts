import { expect, it } from 'vitest'
import { logTable } from '../../../core/export/log-table'

const line = { day: 'Mon', job: { id: 'J1', type: 'Cog' }, machine: 'Mill', load: 5 }
const own = { rule: () => 'steered' }

it("has the first columns and then the writer's own", () =>
  expect(logTable([line], own).map(String)).toEqual([
    'day,job,type,quantity,option,machine,load,rule',
    'Mon,J1,Cog,,,Mill,5,steered',
  ]))

it('adds the times of the clock, and then the fields that some job has', () => {
  const at = Date.UTC(2026, 1, 9, 6, 12, 30) / 1000
  const timed = {
    ...line,
    job: { id: 'J1', due: at },
    timing: { start: at, end: at + 480, changeover: 3, late: 8 },
  }
  expect(logTable([timed], own).map((row) => row.slice(8).join())).toEqual([
    'order,step,start,end,changeover,late,due',
    ',,2026-02-09 06:12:30,2026-02-09 06:20:30,3,8,2026-02-09 06:12:30',
  ])
})
