<script lang="ts">
  import type { DaySummary } from '../../core/events/events'
  import { fairnessOf } from '../../core/statistics/fairness'
  import { capitalised, formatNumber } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Stat from '../shared/Stat.svelte'
  import { scoreName } from '../shared/words'
  import { distanceFromBound, plainAgainst } from './standing'

  let { summary }: { summary: DaySummary } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const { objective, value, bound, earliestFinish } = $derived(summary)
  const fairness = $derived(fairnessOf(summary.machines.map(({ load }) => load)))
</script>

<section aria-label="Summary of the day">
  <Stat
    label={capitalised(scoreName(objective, words))}
    value={words.formatLoad(value)}
    note={distanceFromBound(objective, value, bound)}
  />
  <Stat label="Hindsight bound" value={words.formatLoad(bound)} note="No plan could beat it" />
  <Stat
    label="By the plain rule"
    value={words.formatLoad(earliestFinish)}
    note={plainAgainst(value, earliestFinish, words)}
  />
  <Stat
    label="Fairness (Jain)"
    value={formatNumber(fairness.jain, 2)}
    note="Gini {formatNumber(fairness.gini, 2)}"
  />
  <Stat
    label={capitalised(words.jobs)}
    value={formatNumber(summary.jobs, 0)}
    note="{formatNumber(summary.overridden, 0)} overridden{summary.fellBack ? '; fell back' : ''}"
  />
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: repeat(5, auto);
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
</style>
