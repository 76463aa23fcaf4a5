import { MinHeap } from '../../problem/min-heap'

/** For each node, the length of the link to each node that it reaches. */
export type Graph = readonly ReadonlyMap<number, number>[]

/** A path, held by its last node. Paths with a common beginning share those steps. */
interface Step {
  node: number
  length: number
  hops: number
  previous?: Step
}

const shorterFirst = (a: Step, b: Step): number => a.length - b.length || a.hops - b.hops || a.node - b.node

function stepsOf(last: Step): Step[] {
  const steps: Step[] = []
  for (let step: Step | undefined = last; step; step = step.previous) steps.push(step)
  return steps.reverse()
}

const nodesOf = (last: Step): number[] => stepsOf(last).map(({ node }) => node)

/** Dijkstra's search for the best way to go on from `root`, without turning first to a `barred` node. */
function extend(graph: Graph, root: Step, target: number, barred: readonly number[]): Step | undefined {
  const settled = new Set(root.previous && nodesOf(root.previous))
  const frontier = new MinHeap(shorterFirst)
  for (let step: Step | undefined = root; step; step = frontier.pop()) {
    if (step.node === target) return step
    if (settled.has(step.node)) continue
    settled.add(step.node)
    for (const [node, length] of graph[step.node])
      if (!settled.has(node) && !(step === root && barred.includes(node)))
        frontier.push({ node, length: step.length + length, hops: step.hops + 1, previous: step })
  }
  return undefined
}

/**
 * Up to `count` loop-free paths as lists of nodes, shortest first, by Yen's method in Lawler's form:
 * each candidate is the best of its own part of the remaining paths, so none is found twice.
 */
export function shortestPaths(graph: Graph, source: number, target: number, count: number): number[][] {
  const candidates = new MinHeap<{ last: Step; root: Step; barred: number[] }>((a, b) =>
    shorterFirst(a.last, b.last),
  )
  const search = (root: Step, barred: number[]): void => {
    const last = extend(graph, root, target, barred)
    if (last) candidates.push({ last, root, barred })
  }

  const paths: number[][] = []
  search({ node: source, length: 0, hops: 0 }, [])
  for (let best = candidates.pop(); best; best = candidates.pop()) {
    if (paths.push(nodesOf(best.last)) >= count) break
    const steps = stepsOf(best.last)
    for (let hop = best.root.hops; hop < best.last.hops; hop++)
      search(steps[hop], [...(hop === best.root.hops ? best.barred : []), steps[hop + 1].node])
  }
  return paths
}
