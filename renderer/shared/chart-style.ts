import type { ChartOptions } from 'chart.js'

const TOKENS = {
  text: '--text',
  muted: '--muted',
  line: '--line',
  surface: '--surface',
  good: '--good',
  warn: '--warn',
  bad: '--bad',
  first: '--series-1',
  second: '--series-2',
  third: '--series-3',
  plain: '--series-5',
  font: '--font',
}

/** The current theme's tokens, since a canvas cannot read CSS variables. */
export type Palette = Record<keyof typeof TOKENS, string>

export function currentPalette(): Palette {
  const style = getComputedStyle(document.documentElement)
  const entries = Object.entries(TOKENS).map(([name, token]) => [name, style.getPropertyValue(token).trim()])
  return Object.fromEntries(entries) as Palette
}

export type ChartKind = 'bar' | 'line'

/** The look that all charts share, with a chart's own options laid over it. */
export function styledOptions(
  own: ChartOptions<ChartKind>,
  titles: { x: string; y: string },
  series: number,
  palette: Palette,
): ChartOptions<ChartKind> {
  const font = { family: palette.font, size: 12 }
  const axis = (name: 'x' | 'y'): object => ({
    grid: { color: palette.line, display: name !== (own.indexAxis ?? 'x') },
    border: { color: palette.line },
    ...own.scales?.[name],
    title: { display: true, text: titles[name], color: palette.muted, font },
    ticks: { color: palette.muted, font, maxRotation: 0, autoSkipPadding: 12, ...own.scales?.[name]?.ticks },
  })
  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'index', intersect: false, axis: own.indexAxis ?? 'x' },
    ...own,
    scales: { x: axis('x'), y: axis('y') },
    plugins: {
      legend: {
        display: series > 1,
        align: 'end',
        labels: { color: palette.text, font, usePointStyle: true, boxHeight: 8 },
        ...own.plugins?.legend,
      },
      tooltip: { titleFont: font, bodyFont: font, usePointStyle: true, ...own.plugins?.tooltip },
    },
  }
}
