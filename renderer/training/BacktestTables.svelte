<script lang="ts">
  import type { Backtest } from '../../core/allocation/evaluate/backtest'
  import { capitalised, formatDay, formatNumber, formatPercent } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { scoreName } from '../shared/words'
  import { contenderName, distanceOf, formatGap, gain, resultOf } from './backtest-figures'

  let { backtest, policies }: { backtest: Backtest; policies: string[] } = $props()

  const shell = useShell()
  const { words } = $derived(shell)
</script>

<details>
  <summary class="small">Every rule</summary>
  <Table label="Backtest averages">
    <thead>
      <tr>
        <th>Rule</th>
        <th class="number">Average {scoreName(backtest.objective, words)}</th>
        <th class="number">From the bound</th>
        <th class="number">In percent</th>
      </tr>
    </thead>
    <tbody>
      {#each backtest.averages.toSorted((a, b) => distanceOf(a) - distanceOf(b)) as { policy, value, ratio } (policy)}
        <tr class:ours={policy === backtest.layer}>
          <th scope="row">{contenderName(policy, words)}</th>
          <td class="number">{words.formatLoad(value)}</td>
          <td class="number">{formatGap(gain(backtest.objective, backtest.bound, value), words)}</td>
          <td class="number">{formatPercent(distanceOf({ ratio }))}</td>
        </tr>
      {/each}
    </tbody>
  </Table>
</details>
<details>
  <summary class="small">Each day as a table</summary>
  <Table label="Backtest by day" maxHeight="22rem">
    <thead>
      <tr>
        <th>Day</th>
        <th class="number">{capitalised(words.jobs)}</th>
        <th class="number">Bound</th>
        {#if backtest.record}<th class="number">As recorded</th>{/if}
        {#each policies as policy (policy)}<th class="number">{contenderName(policy, words)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each backtest.days as { day, jobs, bound, results, fellBack, recorded }, index (index)}
        <tr>
          <th scope="row">
            {formatDay(day, 'short')}{#if fellBack}<span class="muted">, fell back</span>{/if}
          </th>
          <td class="number">{formatNumber(jobs)}</td>
          <td class="number">{words.formatLoad(bound)}</td>
          {#if backtest.record}<td class="number">{words.formatLoad(recorded ?? NaN)}</td>{/if}
          {#each policies as policy (policy)}
            {@const result = resultOf(results, policy)}
            <td class="number">
              {words.formatLoad(result?.value ?? NaN)}
              <span class="muted">({formatPercent(distanceOf(result))})</span>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </Table>
</details>

<style>
  .ours > * {
    background: var(--accent-soft);
    font-weight: 600;
  }
</style>
