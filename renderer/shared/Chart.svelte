<!-- @component A chart in the app's look, redrawn when its data or the theme changes. -->
<script lang="ts">
  import * as charts from 'chart.js'
  import { currentPalette, styledOptions, type ChartKind, type Palette } from './chart-style'
  import { useShell } from './shell'

  interface Props {
    type: ChartKind
    /** What the chart says, for those who cannot see it. */
    label: string
    /** Axis titles, with their units. */
    x: string
    y: string
    height?: string
    /** Must give fresh arrays, not reactive state: chart.js writes to them. */
    data: (palette: Palette) => charts.ChartData<ChartKind>
    options?: charts.ChartOptions<ChartKind>
  }

  let { type, label, x, y, height = '16rem', data, options = {} }: Props = $props()

  charts.Chart.register(
    [charts.BarController, charts.BarElement, charts.LineController, charts.LineElement, charts.PointElement],
    [charts.CategoryScale, charts.LinearScale, charts.Legend, charts.Tooltip, charts.Filler],
  )

  const shell = useShell()
  let canvas: HTMLCanvasElement
  let chart: charts.Chart<ChartKind> | undefined

  $effect(() => {
    void shell.theme
    const palette = currentPalette()
    const drawn = data(palette)
    const styled = styledOptions(options, { x, y }, drawn.datasets.length, palette)
    if (chart) Object.assign(chart, { data: drawn, options: styled }).update()
    else chart = new charts.Chart(canvas, { type, data: drawn, options: styled })
  })
  $effect(() => () => chart?.destroy())
</script>

<div role="img" aria-label={label} style:height><canvas bind:this={canvas}></canvas></div>

<style>
  div {
    position: relative;
    flex: none;
    min-width: 0;
    overflow: hidden;
  }
</style>
