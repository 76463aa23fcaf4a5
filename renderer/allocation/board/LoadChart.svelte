<script lang="ts">
  import Chart from '../../shared/Chart.svelte'
  import { capitalised } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import { boundName } from '../standing'
  import type { View } from '../../today/types'

  let { view }: { view: View } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const busiest = $derived(view.lanes.reduce((a, b) => (b.load > a.load ? b : a)))
  const levels = $derived([
    {
      label: capitalised(boundName(view.objective)),
      load: view.jobs ? view.bound : null,
      dash: [2, 3],
    },
    { label: 'Projected end', load: view.projected, dash: [8, 4] },
  ])
</script>

<div class="chart">
  <Chart
    type="bar"
    height="100%"
    label="{capitalised(words.load)} by {words.machine}. The highest is {words.formatLoad(
      busiest.load,
    )}, for {busiest.name}."
    x={capitalised(words.machine)}
    y="{capitalised(words.load)} ({words.axis.unit})"
    options={{ scales: { x: { ticks: { maxRotation: 60, autoSkipPadding: 0 } } } }}
    data={(palette) => ({
      labels: view.lanes.map(({ name }) => name),
      datasets: [
        {
          label: capitalised(words.load),
          data: view.lanes.map(({ load }) => load * words.axis.perLoad),
          backgroundColor: palette.first,
          borderRadius: 3,
          maxBarThickness: 44,
          pointStyle: 'rect',
          order: 1,
        },
        ...levels.flatMap(({ label, load, dash }, index) =>
          load === null
            ? []
            : {
                type: 'line' as const,
                label,
                data: view.lanes.map(() => load * words.axis.perLoad),
                borderColor: index ? palette.muted : palette.second,
                borderDash: dash,
                borderWidth: 2,
                pointRadius: 0,
                pointStyle: 'line',
              },
        ),
      ],
    })}
  />
</div>

<style>
  .chart {
    position: relative;
    flex: 1;
    min-height: 0;
  }
</style>
