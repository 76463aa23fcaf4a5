import { NameBook } from '../../problem/name-book'
import { nameKey } from '../../problem/names'
import { linkName, type Link } from '../../problem/link'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { LAYOUT_FIELDS } from '../layouts'
import { checkLimit } from '../limits'
import type { RequestRow } from '../reading'
import { quote, type Cell } from '../sheet'
import { Amounts } from './amounts'
import { Calendar } from './calendar'
import { positiveCapacity } from './machines'
import { optionalName, requiredName } from './names'
import { jobNamer } from './orders'
import { columnsOf, required, type RowReader } from './row-reader'

function endsReader(mapping: Mapping): (cells: Cell[]) => { from: string; to: string } {
  const nodes = new NameBook()
  return (cells) => {
    const from = nodes.spelling(requiredName(cells, mapping.column('from'), 'node it comes from'))
    const to = nodes.spelling(requiredName(cells, mapping.column('to'), 'node it goes to'))
    if (from !== to) return { from, to }
    throw new BadRow(
      `It starts and ends at ${quote(from)}.`,
      'Give two different nodes, or leave the row out.',
      mapping.column('to'),
    )
  }
}

export function linksReader(mapping: Mapping): RowReader {
  const [capacity, length] = [mapping.column('capacity'), mapping.column('length')]
  const amounts = new Amounts(mapping.table, columnsOf(mapping, ['capacity', 'length']))
  const endsOf = endsReader(mapping)
  const hasLengths = mapping.values('length').length > 0
  const links = new Map<string, Link>()
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.links),
    add(cells) {
      const ends = endsOf(cells)
      const link: Link = {
        ...ends,
        capacity: positiveCapacity(required(amounts.number(cells, capacity), 'capacity', capacity), capacity),
      }
      // A missing length would count as 1, and draw every path to that link.
      if (hasLengths) link.length = required(amounts.number(cells, length), 'length', length)
      if (links.has(linkName(link)))
        throw new BadRow(
          `The link ${linkName(link)} is listed twice.`,
          'List it once, with the capacities added up.',
          mapping.column('from'),
        )
      checkLimit('machines', links.set(linkName(link), link).size)
    },
    finish: () => ({ layout: 'links', links: [...links.values()] }),
  }
}

/** Rows with one request's name and different paths are that request's alternatives. */
export function requestsReader(mapping: Mapping): RowReader {
  const [request, amount, path] = [
    mapping.column('request'),
    mapping.column('amount'),
    mapping.column('path'),
  ]
  const calendar = new Calendar(mapping)
  const amounts = new Amounts(mapping.table, columnsOf(mapping, ['amount']))
  const [endsOf, named] = [endsReader(mapping), jobNamer('R')]
  const requests: RequestRow[] = []
  const withPaths = new Map<string, RequestRow>()
  return {
    columns: columnsOf(mapping, LAYOUT_FIELDS.requests),
    add(cells, row) {
      const [day, id] = [calendar.day(cells), optionalName(cells, request)]
      const { from, to } = endsOf(cells)
      const size = required(amounts.number(cells, amount), 'amount', amount)
      const paths = optionalName(cells, path)
        .split(/[|;]/)
        .filter((text) => text.trim())
        .map((text) => nodesOf(text, from, to))

      const earlier = paths.length > 0 ? withPaths.get(`${day}\n${id}`) : undefined
      if (earlier) {
        if (earlier.from !== from || earlier.to !== to || earlier.amount !== size)
          throw new BadRow(
            `Row ${earlier.row} gives the request ${quote(id)} other nodes or another amount.`,
            'Give each request a name of its own.',
            request,
          )
        earlier.paths?.push(...paths)
        return
      }
      const added: RequestRow = { day, id: named(day, id), from, to, amount: size, row }
      if (paths.length > 0) added.paths = paths
      if (paths.length > 0 && id) withPaths.set(`${day}\n${id}`, added)
      checkLimit('jobs', requests.push(added))
    },
    finish: () => ({ layout: 'requests', requests }),
  }
}

const NODE_SEPARATORS = [/→|[-=]*>/, /,/, / [-–] /, /\//, /[-–]/, / /]

/** Splits at the first separator that leaves the request's own ends whole, since names may hold the others. */
function nodesOf(text: string, from: string, to: string): string[] {
  const splits = NODE_SEPARATORS.map((separator) =>
    text
      .trim()
      .split(separator)
      .map((node) => node.trim()),
  )
  const fits = (nodes: string[]): boolean =>
    nameKey(nodes[0]) === nameKey(from) && nameKey(nodes[nodes.length - 1]) === nameKey(to)
  return splits.find(fits) ?? splits.find((nodes) => nodes.length > 1) ?? splits[0]
}
