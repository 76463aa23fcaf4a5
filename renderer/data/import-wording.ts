import type { Tally } from '../../core/intake/overlay'
import type { Layout } from '../../core/tables/choices'
import { capitalised, formatCount, formatNumber } from '../shared/format'
import type { Words } from '../shared/words'

export function layoutName(layout: Layout, words: Words): string {
  const names: Partial<Record<Layout, string>> = { log: 'work log', machines: words.machines }
  return capitalised(names[layout] ?? layout)
}

/** What a file of this layout is a list of: one, and many. */
export function unitOf(layout: Layout, words: Words): [string, string] {
  // Several rows of a log may book one job.
  if (layout === 'log') return ['row of work', 'rows of work']
  if (layout === 'shifts') return ['shift', 'shifts']
  if (layout === 'changeovers') return ['changeover', 'changeovers']
  if (layout === 'rates') return ['rate', 'rates']
  return layout === 'machines' || layout === 'links'
    ? [words.machine, words.machines]
    : [words.job, words.jobs]
}

/** "120 new jobs, 3 updated, 40 already here". */
export function describeTally(
  { added, changed, same, skipped = 0 }: Tally & { skipped?: number },
  layout: Layout,
  words: Words,
): string {
  const [one, many] = unitOf(layout, words)
  const parts = [
    added ? formatCount(added, `new ${one}`, `new ${many}`) : `No new ${many}`,
    changed && `${formatNumber(changed, 0)} updated`,
    same && `${formatNumber(same, 0)} already here`,
    skipped && `${formatCount(skipped, 'row')} with problems left out`,
  ]
  return parts.filter(Boolean).join(', ')
}
