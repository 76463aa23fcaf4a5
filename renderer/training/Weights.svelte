<script lang="ts">
  import type { ModelSummary } from '../../main/planner/training/packed-model'
  import Card from '../shared/Card.svelte'
  import Chart from '../shared/Chart.svelte'
  import { capitalised, formatNumber } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { weightsOf } from './weights'

  interface Props {
    /** On the clock there are no expected loads. */
    summary: Pick<ModelSummary, 'machines' | 'alpha' | 'expectedLoads'>
    /** The run times from which the weights were learned do not match the log. */
    isDoubted: boolean
    /** Where they are known from more than the weights. */
    bottlenecks?: string[]
  }

  let { summary, isDoubted, bottlenecks }: Props = $props()

  const MOST_BARS = 12
  const shell = useShell()
  const { words } = $derived(shell)
  const weights = $derived(
    weightsOf(summary).map((weight) => ({
      ...weight,
      isBottleneck: !isDoubted && (bottlenecks?.includes(weight.name) ?? weight.isBottleneck),
    })),
  )
  const bars = $derived(weights.slice(0, MOST_BARS))
  const standsOut = $derived(words.kind === 'share' ? 'Hard to serve' : 'Bottleneck')
  const hint = $derived(
    words.kind === 'share'
      ? 'A weight says how hard a person is to serve. An item leans toward whoever has the most weight × value.'
      : `A weight says how scarce a ${words.machine} usually is. A ${words.job} leans toward the ${words.option} with the least weight × ${words.amount}.`,
  )
</script>

<Card title="Weights (α) by {words.machine}" {hint}>
  {#if isDoubted}<Notice>
      These weights rest on the same estimated run times, so take them as rough.
    </Notice>{/if}
  <Chart
    type="bar"
    label="Weights by {words.machine}, heaviest first. The figures are in the table below."
    x="Weight (α), where 1 is the average"
    y={capitalised(
      bars.length < weights.length ? `the ${MOST_BARS} heaviest ${words.machines}` : words.machine,
    )}
    height="{Math.max(10, 4 + 1.4 * bars.length)}rem"
    options={{ indexAxis: 'y', scales: { y: { ticks: { autoSkip: false } } } }}
    data={(palette) => ({
      labels: bars.map(({ name }) => name),
      datasets: [
        {
          label: 'Weight',
          data: bars.map(({ weight }) => weight),
          backgroundColor: bars.map(({ isBottleneck }) => (isBottleneck ? palette.first : palette.plain)),
          borderRadius: 3,
          maxBarThickness: 16,
        },
      ],
    })}
  />
  <details>
    <summary class="small">Weights as a table</summary>
    <Table label="Weights" maxHeight="20rem">
      <thead>
        <tr>
          <th>{capitalised(words.machine)}</th>
          <th class="number">Weight (α)</th>
          {#if summary.expectedLoads.length}<th class="number">
              {capitalised(words.load)} on a usual day
            </th>{/if}
          <th>Note</th>
        </tr>
      </thead>
      <tbody>
        {#each weights as { name, weight, expectedLoad, isBottleneck }, index (index)}
          <tr>
            <th scope="row">{name}</th>
            <td class="number">{formatNumber(weight, 2)}</td>
            {#if summary.expectedLoads.length}<td class="number">{words.formatLoad(expectedLoad)}</td>{/if}
            <td>{isBottleneck ? standsOut : ''}</td>
          </tr>
        {/each}
      </tbody>
    </Table>
  </details>
</Card>
