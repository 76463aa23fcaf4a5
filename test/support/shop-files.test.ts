import { expect, test } from 'vitest'
import { daily, job, option, shopOf } from './checker/small-shops'
import { planRowsOf, shopFiles } from './shop-files'

test('a shop is written with its needs, setups, outside steps and counts', () => {
  const options = [option('Saw', 30, { needs: 'Ann|Bo', setup: 5 })]
  const { files, args } = shopFiles(
    shopOf(
      [job('A', 'Saw', 0, { family: 'red', needs: '2 Jig', options }), { id: 'B', wait: 60, options: [] }],
      {
        tools: true,
        resources: [{ name: 'Jig', count: 2 }],
        workCentres: [{ name: 'Saw', count: 2, needs: 'Cy' }],
        shifts: [
          { ...daily('Saw', 1320, 90, 1), days: [0, 2] },
          { days: '2026-01-06', hours: null },
        ],
      },
      { name: 'Saw' },
    ),
  )
  expect(files).toEqual({
    'jobs.csv': 'job,family,wait,machine,load,needs,setup\nA,red,,Saw,25,"2 Jig; Ann|Bo; red",5\nB,,60,,,,\n',
    'machines.csv': 'machine,backlog,family,count,needs\nSaw,0,,2,Cy\n',
    'shifts.csv': 'machine,days,from,to,count\nSaw,"Mon, Wed",22:00,01:30,1\n,2026-01-06,,,\n',
    'resources.csv': 'resource,count\nJig,2\n',
  })
  expect(args).toEqual(expect.arrayContaining(Object.keys(files)))
})

test('a plan is read with its units, needs and pauses', () => {
  const hour = (h: number) => `2026-01-05 0${h}:00:00`
  const pauses = `${hour(2)} to ${hour(3)}; ${hour(4)} to ${hour(5)}`
  const [row] = planRowsOf(
    `job,machine,unit,start,end,needs,pauses\nA,Saw,2,${hour(1)},${hour(6)},Ann,${pauses}`,
  )
  expect(row).toMatchObject({ unit: 2, start: 60, end: 360, needs: 'Ann' })
  expect(row.pauses).toEqual([
    { from: 120, to: 180 },
    { from: 240, to: 300 },
  ])
})
