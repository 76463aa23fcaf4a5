<script lang="ts">
  import type { Backtest } from '../../core/allocation/evaluate/backtest'
  import Button from '../shared/Button.svelte'
  import Chart from '../shared/Chart.svelte'
  import type { Palette } from '../shared/chart-style'
  import { capitalised, formatDay } from '../shared/format'
  import { useShell } from '../shared/shell'
  import { scoreName } from '../shared/words'
  import { contenderName, distanceOf, resultOf } from './backtest-figures'

  let { backtest, policies }: { backtest: Backtest; policies: string[] } = $props()

  const MARKS = [
    { colour: 'first', pointStyle: 'circle' },
    { colour: 'second', pointStyle: 'triangle' },
    { colour: 'third', pointStyle: 'rect' },
  ] as const

  const shell = useShell()
  const { words } = $derived(shell)
  const score = $derived(capitalised(scoreName(backtest.objective, words)))
  let inPercent = $state(false)

  function plotted(result: { value: number; ratio: number } | undefined): number {
    return inPercent ? 100 * distanceOf(result) : (result?.value ?? NaN) * words.axis.perLoad
  }

  function datasets(palette: Palette): { label: string; data: number[] }[] {
    const { days } = backtest
    const lines = policies.map((policy, index) => ({
      label: contenderName(policy, words),
      data: days.map(({ results }) => plotted(resultOf(results, policy))),
      borderColor: palette[MARKS[index].colour],
      backgroundColor: palette[MARKS[index].colour],
      pointStyle: MARKS[index].pointStyle,
      pointRadius: days.length > 60 ? 2 : 4,
      borderWidth: index === 0 ? 2.5 : 1.25,
    }))
    const bound = {
      label: 'Bound',
      data: days.map(({ bound }) => plotted({ value: bound, ratio: 1 })),
      borderColor: palette.muted,
      borderDash: [4, 4],
      borderWidth: 1.5,
      pointStyle: 'line',
      pointRadius: days.length > 1 ? 0 : 8,
    }
    return [...lines, bound]
  }
</script>

<div class="row">
  <h3>Day by day</h3>
  <Button small aria-pressed={!inPercent} onclick={() => (inPercent = false)}>
    {words.kind === 'shop' ? 'Hours' : score}
  </Button>
  <Button small aria-pressed={inPercent} onclick={() => (inPercent = true)}>Percent from the bound</Button>
</div>
<Chart
  type="line"
  label="{score} of each replayed day, by rule, and the bound. The figures are in the tables below."
  x="Replayed day"
  y={inPercent ? 'Distance from the bound (%)' : `${score} (${words.axis.unit})`}
  height="19rem"
  options={{ scales: { x: { offset: true } } }}
  data={(palette) => ({
    labels: backtest.days.map(({ day }) => formatDay(day, 'short')),
    datasets: datasets(palette),
  })}
/>

<style>
  h3 {
    flex: 1;
  }
</style>
