<script lang="ts">
  import { parseObjective, ratioToBound } from '../../../core/problem/objective'
  import { capitalised, formatNumber, formatPercent } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import Stat from '../../shared/Stat.svelte'
  import { policyName, scoreName } from '../../shared/words'
  import { boundName, distanceFromBound, plainAgainst } from '../standing'
  import type { View } from '../../today/types'

  let { view }: { view: View } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const { objective, value, bound, projected, earliestFinish, fairness } = $derived(view)
  const started = $derived(view.jobs > 0)
  const loaded = $derived(view.lanes.some(({ load }) => load > 0))
  const plainLeads = $derived(
    view.model !== null && ratioToBound(parseObjective(objective), value, earliestFinish) > 1.001,
  )
  const figures = $derived([
    {
      label: capitalised(scoreName(objective, words)) + (words.kind === 'shop' ? ' so far' : ''),
      value: words.formatLoad(value),
      note: started
        ? distanceFromBound(objective, value, bound)
        : loaded
          ? 'From earlier work'
          : `No ${words.jobs} yet`,
      help: `The day's score so far. It may lag during the day, as room is kept for the ${words.jobs} to come.`,
    },
    {
      label: capitalised(boundName(objective)),
      value: started ? words.formatLoad(bound) : '–',
      note: view.settled ? 'No plan beats it' : 'Being refined…',
      help: `No plan could do better with today's ${words.jobs}, even knowing them all in advance.`,
    },
    {
      label: 'Projected end',
      value: projected === null ? '–' : words.formatLoad(projected),
      note: projected === null ? 'Needs a model' : 'From past days',
      help: 'Where the day is heading, if the rest of it goes as past days did.',
    },
    {
      label: 'By the plain rule',
      value: started ? words.formatLoad(earliestFinish) : '–',
      note: started
        ? plainAgainst(value, earliestFinish, words) + (plainLeads ? ' so far' : '')
        : policyName('earliest-finish', words),
      help: `What the plain rule, “${policyName('earliest-finish', words)}”, would have reached on the same ${words.jobs}. It levels loads at once, so it often leads early in the day.`,
    },
    {
      label: 'Fairness (Jain)',
      value: loaded ? formatNumber(fairness.jain, 2) : '–',
      note: loaded
        ? `Gini ${formatNumber(fairness.gini, 2)} · least/most ${formatPercent(fairness.leastOverMost, 0)}`
        : '1 when all are equal',
      help: "When all are equal, Jain's index is 1, Gini is 0 and least/most is 100%.",
    },
  ])
</script>

<section class="panel" aria-label="How the day stands">
  {#each figures as { help, ...figure }, place (place)}<div title={help}><Stat {...figure} /></div>{/each}
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: repeat(5, minmax(max-content, 1fr));
    gap: var(--space-3);
  }
</style>
