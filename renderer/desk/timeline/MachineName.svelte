<!-- @component The head of a machine's row, with its use. It opens the machine. -->
<script lang="ts">
  import { formatCount, formatMinutes, formatPercent } from '../../shared/format'
  import Icon from '../../shared/Icon.svelte'
  import type { MachineRow } from '../types'

  let { machine, isCurrent, onclick }: { machine: MachineRow; isCurrent: boolean; onclick: () => void } =
    $props()

  const { name, use, minutes, down, stuck, retired, waiting, reports } = $derived(machine)
  const trouble = $derived(down ? 'Down' : stuck > 0 ? `${stuck} stuck` : retired ? 'Retired' : undefined)
</script>

<button
  type="button"
  class="small"
  class:isCurrent
  title="{name}: busy for {formatPercent(use, 0)} of its open time, with {formatMinutes(
    minutes,
  )} of work and {formatCount(waiting, 'job')} waiting"
  {onclick}
>
  <span class="name truncate">{name}</span>
  {#if reports.length > 0}<span
      class="muted signal"
      title="{name} reports its {reports.join(' and ')}, so those are never assumed."
    >
      <Icon name="signal" size={12} />
    </span>{/if}
  {#if trouble}<strong>{trouble}</strong>{:else}<span class="number muted">{formatPercent(use, 0)}</span>{/if}
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    height: 100%;
    padding: 0 var(--space-2) 0 var(--space-1);
    border: 0;
    background: none;
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    background: var(--sunken);
  }

  button:focus-visible {
    outline-offset: -2px;
  }

  .name {
    flex: 1;
    font-weight: 500;
  }

  .signal {
    display: flex;
  }

  .isCurrent {
    background: var(--accent-soft);
    color: var(--accent);
  }

  .number,
  strong {
    flex: none;
    font-size: var(--text-xs);
  }

  strong {
    color: var(--bad);
  }
</style>
