<!-- @component Each person's part of all the value given out, beside the part that they are entitled to. -->
<script lang="ts">
  import Badge from '../../shared/Badge.svelte'
  import { formatNumber, formatPercent } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import Table from '../../shared/Table.svelte'
  import { absence } from '../machine/absence'
  import type { Lane, ProposedOption } from '../../today/types'

  let {
    lanes,
    preview,
    onopen,
  }: { lanes: Lane[]; preview?: ProposedOption; onopen: (person: string) => void } = $props()

  const { words } = useShell()
  const rows = $derived.by(() => {
    const value = lanes.reduce((sum, { amount }) => sum + amount, 0) || 1
    const entitlement = lanes.reduce((sum, { capacity }) => sum + capacity, 0)
    return lanes.map((lane) => ({
      lane,
      items: lane.jobs.reduce((sum, { share = 1 }) => sum + share, 0),
      part: lane.amount / value,
      entitled: lane.capacity / entitlement,
    }))
  })
  const top = $derived(1.1 * Math.max(...rows.flatMap(({ part, entitled }) => [part, entitled])))
</script>

<Table label="Each person's share">
  <thead>
    <tr>
      <th>Person</th>
      <th class="number">Items</th>
      <th class="number">Value</th>
      <th class="number">Share</th>
      <th colspan="2">Part of all value</th>
      <th class="number">Entitled to</th>
    </tr>
  </thead>
  <tbody>
    {#each rows as { lane, items, part, entitled } (lane.name)}
      {@const absent = absence(lane, words)}
      <tr class:target={preview?.machines.includes(lane.name)}>
        <th scope="row">
          <button type="button" onclick={() => onopen(lane.name)}>{lane.name}</button>
          {#if absent}<Badge tone="bad">{absent}</Badge>{/if}
        </th>
        <td class="number">{formatNumber(items)}</td>
        <td class="number">{words.formatAmount(lane.amount)}</td>
        <td class="number"><strong>{words.formatLoad(lane.load)}</strong></td>
        <td class="bar" aria-hidden="true">
          <div>
            <span style:width="{(100 * part) / top}%"></span>
            <i style:left="{(100 * entitled) / top}%"></i>
          </div>
        </td>
        <td class="number">{formatPercent(part)}</td>
        <td class="number">{formatPercent(entitled)}</td>
      </tr>
    {/each}
  </tbody>
</Table>
<p class="muted">
  A share is the value that a person has received, by their own valuation, over their entitlement. The mark on
  each bar is the part that they are entitled to.
</p>

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
  .target {
    background: var(--accent-soft);
  }
  .bar {
    width: 26%;
    padding-right: 0;
  }
  div {
    position: relative;
    display: flex;
    height: 0.8rem;
  }
  span {
    border-radius: 2px;
    background: var(--series-1);
  }
  i {
    position: absolute;
    inset-block: -3px;
    border-left: 2px solid var(--text);
  }
  p {
    padding-top: var(--space-1);
    font-size: var(--text-xs);
  }
</style>
