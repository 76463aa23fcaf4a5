<!-- @component One direction of a link. It keeps to the right, so that the way back has room. -->
<script lang="ts">
  import type { Position } from './network-layout'

  interface Props {
    from?: Position
    to?: Position
    title: string
    /** A design token's name. */
    colour: string
    width: number
    label?: string
    down: boolean
    proposed: boolean
    onclick: () => void
  }

  let {
    from = { x: 0, y: 0 },
    to = from,
    title,
    colour,
    width,
    label,
    down,
    proposed,
    onclick,
  }: Props = $props()

  const length = $derived(Math.hypot(to.x - from.x, to.y - from.y))
  const angle = $derived((180 * Math.atan2(to.y - from.y, to.x - from.x)) / Math.PI)
  const side = $derived(1.5 + width / 2)
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (the Links tab does this by keyboard) -->
<g transform="translate({from.x} {from.y}) rotate({angle})" style:color="var({colour})" {onclick}>
  <title>{title}</title>
  <path class="reach" class:proposed d="M0 7H{length}" />
  <path class="line" class:down d="M0 {side}H{length}" stroke-width={width} />
  <path class="head" d="M{0.55 * length + 8} {side}l-14 {5 + width / 2}v{-5 - width / 2}z" />
  {#if label}<text transform="translate({length / 2} 22) rotate({-angle})">{label}</text>{/if}
</g>

<style>
  g {
    cursor: pointer;
  }
  .reach {
    stroke: transparent;
    stroke-width: 14;
  }
  g:hover .reach {
    stroke: var(--line);
  }
  .reach.proposed {
    stroke: color-mix(in srgb, var(--series-3) 40%, transparent);
  }
  .line {
    stroke: currentColor;
  }
  .down {
    stroke-dasharray: 3 5;
  }
  .head {
    fill: currentColor;
  }
  text {
    fill: var(--text);
    font-weight: 600;
    paint-order: stroke;
    stroke: var(--surface);
    stroke-width: 4;
  }
</style>
