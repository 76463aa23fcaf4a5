import { posix } from 'node:path'

/** For each place, the places that it imports, each with the imports that lead there. */
function graphOf(imports, endsOf) {
  const graph = new Map()
  for (const link of imports) {
    const [from, to] = endsOf(link)
    if (from === to) continue
    if (!graph.has(from)) graph.set(from, new Map())
    graph.get(from).set(to, [...(graph.get(from).get(to) ?? []), link])
  }
  return graph
}

/** The places on a shortest way from `start` to `goal`, both included, by breadth-first search. */
function shortestWay(graph, start, goal) {
  const ways = new Map([[start, [start]]])
  for (const [place, way] of ways) {
    if (place === goal) return way
    for (const next of graph.get(place)?.keys() ?? []) if (!ways.has(next)) ways.set(next, [...way, next])
  }
  return undefined
}

/** Shortest first, and only as many as it takes to show every place that is in a circle. */
function circlesIn(graph) {
  const rounds = [...graph].flatMap(([from, targets]) =>
    [...targets.keys()].map((to) => shortestWay(graph, to, from)).filter(Boolean),
  )
  const shown = new Set()
  return rounds
    .sort((a, b) => a.length - b.length)
    .filter((round) => {
      const isNew = round.length === 2 ? round[0] < round[1] : round.some((place) => !shown.has(place))
      if (isNew) for (const place of round) shown.add(place)
      return isNew
    })
    .map((round) =>
      round.map((from, index) => {
        const to = round[(index + 1) % round.length]
        return { from, to, imports: graph.get(from).get(to) }
      }),
    )
}

/** The two neighbouring folders, each with all that is below it, that an import leads between. */
function neighbours({ from, to }) {
  const [here, there] = [from, to].map((file) => posix.dirname(file).split('/'))
  const fork = here.findIndex((name, depth) => name !== there[depth])
  if (fork < 0 || fork >= there.length) return ['', '']
  return [here, there].map((names) => names.slice(0, fork + 1).join('/'))
}

/**
 * The circles among files and among rooms, each as a list of steps. A room is checked twice: as the
 * files directly in a folder, and as the folder with all that is below it, against its neighbours.
 */
export function findCircles(imports) {
  const among = (endsOf) => circlesIn(graphOf(imports, endsOf))
  const rooms = [...among(({ from, to }) => [posix.dirname(from), posix.dirname(to)]), ...among(neighbours)]
  const nameOf = (steps) => String(steps.map(({ from }) => from).sort())
  return {
    files: among(({ from, to }) => [from, to]),
    rooms: [...new Map(rooms.map((steps) => [nameOf(steps), steps])).values()],
  }
}
