<script lang="ts">
  import type { LearningCurve } from '../../core/allocation/evaluate/learning-curve'
  import Card from '../shared/Card.svelte'
  import Chart from '../shared/Chart.svelte'
  import { formatCount, formatPercent } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { distanceOf } from './backtest-figures'

  let { curve }: { curve: LearningCurve } = $props()

  const spoken = $derived(
    curve.points
      .map(({ days, ratio }) => `${formatPercent(distanceOf({ ratio }))} with ${formatCount(days, 'day')}`)
      .join(', '),
  )
</script>

<Card
  title="Is the history long enough?"
  hint="Trained on more and more days, and tried on days that it has not seen."
>
  <Notice tone={curve.enough === null ? 'info' : curve.enough ? 'good' : 'warn'}>{curve.verdict}</Notice>
  {#if curve.points.length > 1}
    <Chart
      type="line"
      label="Learning curve. Distance from the bound: {spoken}."
      x="Days learned from"
      y="From the bound (%)"
      height="12rem"
      options={{
        scales: { x: { type: 'linear', min: 0, ticks: { precision: 0 } }, y: { beginAtZero: true } },
      }}
      data={(palette) => ({
        datasets: [
          {
            label: 'From the bound (%)',
            data: curve.points.map(({ days, ratio }) => ({ x: days, y: 100 * distanceOf({ ratio }) })),
            borderColor: palette.first,
            backgroundColor: palette.first,
            borderWidth: 2,
            pointRadius: 4,
          },
        ],
      })}
    />
  {/if}
</Card>
