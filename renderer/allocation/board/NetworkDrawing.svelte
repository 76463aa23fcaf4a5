<!-- @component The network, with each link thicker and hotter the more congested it is. -->
<script lang="ts">
  import { formatNumber, formatPercent } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import type { ProposedOption, View } from '../../today/types'
  import LinkArrow from './LinkArrow.svelte'
  import { layOut } from './network-layout'
  import { scaleTo } from './scale'

  let { view, preview, onopen }: { view: View; preview?: ProposedOption; onopen: (link: string) => void } =
    $props()

  const BANDS = ['--series-5', '--series-1', '--series-2', '--bad']
  const MARGIN = { x: 48, y: 22 }
  const LABELLED = 5
  const thickness = (level: number): number => 1.5 + 1.5 * level

  const { words } = useShell()
  let width = $state(0)
  let height = $state(0)
  const links = $derived(view.lanes.flatMap((lane) => (lane.ends ? { ...lane, ...lane.ends } : [])))
  // As text, so that the nodes are laid out again only when the links themselves change.
  const shape = $derived(JSON.stringify(links.map(({ from, to }) => [from, to])))
  const layout = $derived(layOut(JSON.parse(shape)))
  const nodes = $derived(
    new Map(
      Array.from(layout, ([name, { x, y }]) => [
        name,
        { x: MARGIN.x + x * (width - 2 * MARGIN.x), y: MARGIN.y + y * (height - 2 * MARGIN.y) },
      ]),
    ),
  )
  const busiest = $derived(
    links
      .filter(({ load }) => load > 0)
      .sort((a, b) => b.load - a.load)
      .slice(0, LABELLED),
  )
  // Half the projection keeps the first few requests from showing as hot.
  const band = $derived(
    scaleTo(Math.max(busiest[0]?.load ?? 0, (view.projected ?? 0) / 2), BANDS.length).ticks[1],
  )
</script>

<div class="drawing" bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    {width}
    {height}
    role="img"
    aria-label="The network. {busiest.length
      ? `Most congested: ${busiest.map(({ name, load }) => `${name} ${words.formatLoad(load)}`).join(', ')}.`
      : 'No link carries traffic yet.'}"
  >
    {#each links as link (link.name)}
      {@const level = Math.min(BANDS.length - 1, Math.floor(link.load / band))}
      <LinkArrow
        from={nodes.get(link.from)}
        to={nodes.get(link.to)}
        title="{link.name}: {words.formatLoad(link.load)}{link.down ? ', down' : ''}"
        colour={BANDS[level]}
        width={thickness(level)}
        label={link.down
          ? 'Down'
          : busiest.includes(link)
            ? formatPercent(link.load, link.load < 0.1 ? 1 : 0)
            : undefined}
        down={link.down !== null}
        proposed={preview?.machines.includes(link.name) ?? false}
        onclick={() => onopen(link.name)}
      />
    {/each}
    {#each nodes as [name, { x, y }] (name)}
      {@const shown = name.length > 14 ? `${name.slice(0, 13)}…` : name}
      <g transform="translate({x} {y})">
        <title>{name}</title>
        {#if nodes.size <= 40}
          <rect x={-3.4 * shown.length - 7} y="-10" width={6.8 * shown.length + 14} height="20" rx="10" />
          <text>{shown}</text>
        {:else}
          <circle r="4" />
        {/if}
      </g>
    {/each}
  </svg>
</div>
<p class="row muted">
  <span class="caption">Congestion (% of bandwidth)</span>
  {#each BANDS as colour, level (colour)}
    <span class="row">
      <i style:background="var({colour})" style:height="{thickness(level)}px"></i>
      {formatNumber(100 * level * band)}–{formatNumber(100 * (level + 1) * band)}
    </span>
  {/each}
  <span class="row"><i class="proposed"></i>Proposed</span>
</p>

<style>
  .drawing {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  svg {
    position: absolute;
    font-size: var(--text-xs);
    text-anchor: middle;
    dominant-baseline: central;
  }
  rect,
  circle {
    fill: var(--surface);
    stroke: var(--line-strong);
  }
  text {
    fill: var(--text);
    font-weight: 500;
  }
  p {
    gap: var(--space-3);
    font-size: var(--text-xs);
  }
  .caption {
    flex: 1;
  }
  span {
    gap: var(--space-1);
  }
  i {
    width: 1rem;
  }
  .proposed {
    height: 0.7rem;
    background: color-mix(in srgb, var(--series-3) 40%, transparent);
  }
</style>
