import { expect, test } from 'vitest'
import { seededRandom } from '../../../core/problem/random'
import { shortestPaths } from '../../../core/allocation/network'
import { seeds } from '../../support/instances'

function everyPath(graph, path: number[], target: number): number[][] {
  if (path.at(-1) === target) return [path]
  const onward = [...graph[path.at(-1)!].keys()].filter((node) => !path.includes(node))
  return onward.flatMap((node) => everyPath(graph, [...path, node], target))
}

test('the k shortest paths are the first k of all loop-free paths, with ties and zero lengths', () => {
  for (const seed of seeds(200)) {
    const random = seededRandom(seed)
    const nodes = seeds(3 + (seed % 5))
    const graph = nodes.map((from) => {
      const reached = nodes.filter((to) => to !== from && random() < 0.6)
      return new Map(reached.map((to) => [to, Math.floor(4 * random())]))
    })
    const lengthOf = (path) => path.slice(1).reduce((sum, to, hop) => sum + graph[path[hop]].get(to), 0)
    const all = everyPath(graph, [0], 1).toSorted((a, b) => lengthOf(a) - lengthOf(b))

    for (const count of [1, 3, 8])
      expect(shortestPaths(graph, 0, 1, count).map(lengthOf)).toEqual(all.slice(0, count).map(lengthOf))
    expect(shortestPaths(graph, 0, 1, Infinity).map(String).sort()).toEqual(all.map(String).sort())
  }
})
