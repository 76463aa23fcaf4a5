<script lang="ts">
  import { capitalised, formatNumber, formatPercent } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Stat from '../shared/Stat.svelte'
  import { policyName, scoreName } from '../shared/words'
  import { boundName, distanceFromBound, leadOverPlain } from './standing'
  import type { View } from './types'

  let { view }: { view: View } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const { objective, value, bound, projected, earliestFinish, fairness } = $derived(view)
  const started = $derived(view.jobs > 0)
  const loaded = $derived(view.lanes.some(({ load }) => load > 0))
</script>

<section class="panel" aria-label="How the day stands">
  <Stat
    label="{capitalised(scoreName(objective, words))} so far"
    value={words.formatLoad(value)}
    note={started ? distanceFromBound(objective, value, bound.value) : `No ${words.jobs} yet`}
  />
  <Stat
    label={capitalised(boundName(objective))}
    value={started ? words.formatLoad(bound.value) : '–'}
    note={bound.tight ? 'No plan can beat it' : 'Being refined…'}
  />
  <Stat
    label="Projected end"
    value={projected === null ? '–' : words.formatLoad(projected)}
    note={projected === null ? 'Needs a model' : 'Going by past days'}
  />
  <Stat
    label={policyName('earliest-finish', words)}
    value={started ? words.formatLoad(earliestFinish) : '–'}
    note={started ? leadOverPlain(objective, value, earliestFinish, words) : 'The plain rule'}
  />
  <div title="Jain's index and least / most loaded are 1 when all are equal; Gini is then 0.">
    <Stat
      label="Fairness (Jain)"
      value={loaded ? formatNumber(fairness.jain, 2) : '–'}
      note={loaded
        ? `Gini ${formatNumber(fairness.gini, 2)} · least/most ${formatPercent(fairness.leastOverMost, 0)}`
        : '1 when all are equal'}
    />
  </div>
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: repeat(5, auto);
    gap: var(--space-3);
  }
</style>
