import { expect, it } from 'vitest'
import { layOut } from '../../../../renderer/allocation/board/network-layout'

it.each([
  ['one link', 'ab'],
  ['a chain', 'ab bc cd de'],
  ['a star', 'ab ac ad ae af'],
  ['a ring', 'ab bc cd de ef fa'],
  ['a clique', 'ab ac ad bc bd cd'],
  ['two islands', 'ab bc de'],
])('lays %s out in the unit square with its nodes apart', (_, links) => {
  const places = [...layOut(links.split(' ').map(([from, to]) => [from, to])).values()]

  expect(places).toHaveLength(new Set(links.replaceAll(' ', '')).size)
  for (const [index, { x, y }] of places.entries()) {
    expect(Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5))).toBeLessThan(0.5 + 1e-9)
    for (const other of places.slice(0, index))
      expect(Math.hypot(x - other.x, y - other.y)).toBeGreaterThan(0.15)
  }
})
