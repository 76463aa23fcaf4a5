import { expect, test } from 'vitest'
import { WORKSPACE_KINDS } from '../../../../main/planner/context'
import { workdaysBefore } from '../../../../main/planner/samples/sample'
import { allocationFiles } from '../../../../main/planner/samples/fill-allocation'
import { machineShopSample } from '../../../../main/planner/samples/machine-shop'

// After a change to a generator, `npx vitest run sample-files --update` writes the files afresh.
test.each(WORKSPACE_KINDS)('the %s files in resources/samples are what the generator gives', async (kind) => {
  for (const { name, text } of Object.values(allocationFiles(kind, '2026-03-02')))
    await expect(text).toMatchFileSnapshot(`../../../../resources/samples/${name}`)
})

test('the seed decides the jobs, and today only their dates', () => {
  const undated = (today, seed) => machineShopSample(today, seed).history.map((row) => row.slice(1))
  expect(undated('2026-03-02', 1)).toEqual(undated('2031-07-19', 1))
  expect(undated('2026-03-02', 1)).not.toEqual(undated('2026-03-02', 2))
})

test('past days skip weekends and end before today', () => {
  expect(workdaysBefore('2026-03-03', 3)).toEqual(['2026-02-26', '2026-02-27', '2026-03-02'])
})
