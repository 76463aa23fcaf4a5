<!-- @component What each layer adds to the one below it. -->
<script lang="ts">
  import type { Backtest } from '../../core/allocation/evaluate/backtest'
  import { asShown } from '../../core/allocation/evaluate/finding'
  import { formatPercent } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { policyName, scoreName } from '../shared/words'
  import { describeStep, distanceOf, resultOf } from './backtest-figures'

  let { backtest }: { backtest: Backtest } = $props()

  const shell = useShell()
  const { words } = $derived(shell)
  const ladder = $derived(asShown(backtest.ladder))
  const rungs = $derived([
    {
      policy: ladder.plain,
      layer: `Nothing learned: ${policyName(ladder.plain, words).toLowerCase()}`,
      added: '',
    },
    { policy: 'weights', layer: 'With the weights (α)', added: describeStep(ladder.weights) },
    { policy: 'steered', layer: 'With the weights and looking ahead', added: describeStep(ladder.steered) },
  ])
</script>

<Table label="What each layer adds">
  <thead>
    <tr>
      <th>Layer</th>
      <th class="number">Average {scoreName(backtest.objective, words)}</th>
      <th class="number">From the bound</th>
      <th>What it adds</th>
    </tr>
  </thead>
  <tbody>
    {#each rungs as { policy, layer, added } (policy)}
      {@const result = resultOf(backtest.averages, policy)}
      <tr>
        <th scope="row">{layer}</th>
        <td class="number">{words.formatLoad(result?.value ?? NaN)}</td>
        <td class="number">{formatPercent(distanceOf(result))}</td>
        <td>{added}</td>
      </tr>
    {/each}
  </tbody>
</Table>
