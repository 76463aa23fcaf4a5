import { InputError } from '../problem/input-error'
import type { Option } from '../problem/job'
import { linkName, pathName, type Link } from '../problem/link'
import { MinHeap } from '../problem/min-heap'
import { nameKey } from '../problem/names'

export interface Request {
  from: string
  to: string
  amount: number
  /** The paths that it may take, each as a list of nodes. Without any, the shortest are found. */
  paths?: string[][]
}

/** Turns requests into options: a path adds the request's amount to each of its links. */
export class Network {
  private readonly indices = new Map<string, number>()
  private readonly nodes: string[] = []
  private readonly graph: Map<number, number>[] = []
  private readonly found = new Map<string, number[][]>()

  constructor(links: readonly Link[]) {
    for (const link of links) {
      const [from, to] = [this.addNode(link.from), this.addNode(link.to)]
      const length = link.length ?? 1
      const name = `The link ${linkName(link)}`
      if (from === to) throw new InputError(`${name} ends where it starts.`, 'Remove it, or correct a node.')
      if (this.graph[from].has(to))
        throw new InputError(`${name} is listed twice.`, 'List it once, with the two capacities added up.')
      if (!(length >= 0 && length < Infinity))
        throw new InputError(`${name} has the length ${length}.`, 'Give a length of 0 or more, or none.')
      this.graph[from].set(to, length)
    }
  }

  /** An option for each given path, or else for each of the `k` shortest loop-free paths. */
  optionsFor({ from, to, amount, paths = [] }: Request, k = 3): Option[] {
    const [source, target] = [this.indexOf(from), this.indexOf(to)]
    if (source === target)
      throw new InputError(`The request starts and ends at "${from}".`, 'Give two different nodes.')
    const routes = paths.length
      ? paths.map((path) => this.checked(path, source, target))
      : this.shortest(source, target, k)

    const options = new Map<string, Option>()
    for (const route of routes) {
      const names = route.map((node) => this.nodes[node])
      const amounts = names
        .slice(1)
        .map((next, hop) => ({ machine: linkName({ from: names[hop], to: next }), load: amount }))
      options.set(route.join(), { name: pathName(names), amounts })
    }
    return [...options.values()]
  }

  private shortest(source: number, target: number, k: number): number[][] {
    const key = `${source} ${target} ${k}`
    const routes = this.found.get(key) ?? shortestPaths(this.graph, source, target, k)
    this.found.set(key, routes)
    if (routes.length) return routes
    throw new InputError(
      `No path leads from "${this.nodes[source]}" to "${this.nodes[target]}".`,
      'A link carries traffic one way only: add the missing links, one for each direction.',
    )
  }

  private checked(path: string[], source: number, target: number): number[] {
    const route = path.map((node) => this.indexOf(node))
    const name = `The path ${pathName(path)}`
    if (route[0] !== source || route.at(-1) !== target)
      throw new InputError(
        `${name} does not lead from "${this.nodes[source]}" to "${this.nodes[target]}".`,
        'List every node of the path in order, with both ends.',
      )
    if (new Set(route).size < route.length)
      throw new InputError(`${name} visits a node twice.`, 'Take the loop out.')
    const gap = route.findIndex((node, hop) => hop > 0 && !this.graph[route[hop - 1]].has(node))
    if (gap > 0)
      throw new InputError(
        `${name} needs a link from "${path[gap - 1]}" to "${path[gap]}", and there is none.`,
        'Correct the path, or add that link.',
      )
    return route
  }

  private addNode(name: string): number {
    const known = this.indices.get(nameKey(name))
    if (known !== undefined) return known
    this.indices.set(nameKey(name), this.nodes.length)
    this.graph.push(new Map())
    return this.nodes.push(name) - 1
  }

  private indexOf(name: string): number {
    const index = this.indices.get(nameKey(name))
    if (index !== undefined) return index
    throw new InputError(`No link starts or ends at "${name}".`, 'Correct the name, or add its links.')
  }
}

/** For each node, the length of the link to each node that it reaches. */
type LinkGraph = readonly ReadonlyMap<number, number>[]

/** A path, held by its last node. Paths with a common beginning share those steps. */
interface PathEnd {
  node: number
  length: number
  hops: number
  previous?: PathEnd
}

const shorterFirst = (a: PathEnd, b: PathEnd): number =>
  a.length - b.length || a.hops - b.hops || a.node - b.node

function stepsOf(last: PathEnd): PathEnd[] {
  const steps: PathEnd[] = []
  for (let step: PathEnd | undefined = last; step; step = step.previous) steps.push(step)
  return steps.reverse()
}

const nodesOf = (last: PathEnd): number[] => stepsOf(last).map(({ node }) => node)

/** Dijkstra's search for the best way to go on from `root`, without turning first to a `barred` node. */
function extend(
  graph: LinkGraph,
  root: PathEnd,
  target: number,
  barred: readonly number[],
): PathEnd | undefined {
  const settled = new Set(root.previous && nodesOf(root.previous))
  const frontier = new MinHeap(shorterFirst)
  for (let step: PathEnd | undefined = root; step; step = frontier.pop()) {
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
export function shortestPaths(graph: LinkGraph, source: number, target: number, count: number): number[][] {
  const candidates = new MinHeap<{ last: PathEnd; root: PathEnd; barred: number[] }>((a, b) =>
    shorterFirst(a.last, b.last),
  )
  const search = (root: PathEnd, barred: number[]): void => {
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
