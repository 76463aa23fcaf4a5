export interface Position {
  x: number
  y: number
}

/** How many steps over all pairs of nodes a layout may take. */
const EFFORT = 5e6

function hopsFrom(source: number, neighbours: readonly number[][]): number[] {
  const hops = neighbours.map(() => Infinity)
  hops[source] = 0
  const queue = [source]
  for (const node of queue)
    for (const next of neighbours[node])
      if (hops[next] === Infinity) {
        hops[next] = hops[node] + 1
        queue.push(next)
      }
  const beyond = hops[queue[queue.length - 1]] + 1
  return hops.map((count) => Math.min(count, beyond))
}

/** Starts with the network's longest stretch across, and its next longest upright. */
function roughPlaces(hops: readonly number[][]): Position[] {
  const farthest = (score: (node: number) => number): number =>
    hops.reduce((best, _, node) => (score(node) > score(best) ? node : best), 0)
  const left = farthest((node) => hops[0][node])
  const right = farthest((node) => hops[left][node])
  const high = farthest(
    (node) => hops[left][node] + hops[right][node] - Math.abs(hops[left][node] - hops[right][node]) / 2,
  )
  const low = farthest((node) => hops[high][node] - Math.abs(hops[left][node] - hops[right][node]))
  // The small circle parts nodes that would otherwise start on one spot.
  return hops.map((from, node) => ({
    x: (from[left] - from[right]) / 2 + 0.1 * Math.cos(node),
    y: (from[high] - from[low]) / 2 + 0.1 * Math.sin(node),
  }))
}

/** Stress majorisation: moves each node to where its distances best match its hops to the others. */
function relax(places: Position[], hops: readonly number[][]): void {
  places.forEach((place, i) => {
    let [x, y, weights] = [0, 0, 0]
    places.forEach((other, j) => {
      if (i === j) return
      const weight = hops[i][j] ** -2
      const stretch = hops[i][j] / (Math.hypot(place.x - other.x, place.y - other.y) || 1)
      x += weight * (other.x + stretch * (place.x - other.x))
      y += weight * (other.y + stretch * (place.y - other.y))
      weights += weight
    })
    if (weights > 0) places[i] = { x: x / weights, y: y / weights }
  })
}

/** A place in the unit square for each node. The same links always give the same picture. */
export function layOut(links: readonly (readonly [string, string])[]): Map<string, Position> {
  const indices = new Map([...new Set(links.flat())].map((name, index) => [name, index]))
  const neighbours = Array.from(indices, (): number[] => [])
  for (const link of links) {
    const [from, to] = link.map((name) => indices.get(name) ?? 0)
    neighbours[from].push(to)
    neighbours[to].push(from)
  }
  if (indices.size === 0) return new Map()

  const hops = neighbours.map((_, node) => hopsFrom(node, neighbours))
  const places = roughPlaces(hops)
  for (let round = 0; round < Math.min(200, EFFORT / places.length ** 2); round++) relax(places, hops)

  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const values = places.map((place) => place[axis])
    const [least, most] = [Math.min(...values), Math.max(...values)]
    // A chain stays straight, rather than having its wobble stretched over the whole height.
    return values.map((value) => 0.5 + (value - (least + most) / 2) / Math.max(1, most - least))
  })
  return new Map(Array.from(indices, ([name, node]) => [name, { x: across[node], y: down[node] }]))
}
