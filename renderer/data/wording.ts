import type { Words } from '../shared/words'

export function backlogWord({ kind }: Words): string {
  return { shop: 'backlog', network: 'standing traffic', share: 'head start' }[kind]
}

export function capacityHint({ kind }: Words): string {
  return {
    shop: 'In any unit, such as hours a day, as long as all machines use the same. Twice the capacity takes twice the work.',
    network: 'In the same unit as the requests’ traffic.',
    share: 'Relative to the others: twice the entitlement is due twice the value.',
  }[kind]
}

export function backlogHint({ kind }: Words): string {
  return {
    shop: 'Minutes of work that it starts every day with.',
    network: 'What it carries every day before the first request.',
    share: 'The value that they start every day with.',
  }[kind]
}
