import type { Machine } from './job'

/** Carries traffic one way only. Without a length it counts as one hop. */
export interface Link {
  from: string
  to: string
  capacity: number
  length?: number
}

export function pathName(nodes: readonly string[]): string {
  return nodes.join(' → ')
}

export function linkName({ from, to }: Pick<Link, 'from' | 'to'>): string {
  return pathName([from, to])
}

/** A link is a machine, and its congestion is that machine's load. */
export function linkMachines(links: readonly Link[]): Machine[] {
  return links.map((link) => ({ name: linkName(link), capacity: link.capacity, backlog: 0 }))
}
