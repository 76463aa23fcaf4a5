<script lang="ts">
  import { call } from '../../shared/client'
  import { formatCount } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import { useShell } from '../../shared/shell'
  import TimeField from '../../shared/TimeField.svelte'
  import ReasonField from '../../today/ReasonField.svelte'
  import type { MachineRow } from '../types'

  let { machine, now, onclose }: { machine: MachineRow; now: number; onclose: () => void } = $props()

  const shell = useShell()
  let from = $state<number | null>(null)
  let to = $state<number | null>(null)
  let reason = $state('')
  let moveJobs = $state(true)

  async function send(request: string): Promise<void> {
    const { name } = machine
    const { moved, stuck } = await call('clock.down', {
      request,
      machine: name,
      from: from ?? undefined,
      to,
      reason,
      moveJobs,
    })
    const notes = [
      moved > 0 && `${formatCount(moved, 'job')} went to other machines.`,
      stuck > 0 && `${formatCount(stuck, 'job')} cannot be finished until ${name} is back.`,
    ].filter(Boolean)
    if (notes.length) shell.toast(notes.join(' '), { tone: stuck > 0 ? 'warn' : 'info' })
  }
</script>

<FormDialog
  title="Take {machine.name} down"
  confirm="Take it down"
  send={(_, request) => send(request)}
  {onclose}
>
  <div class="times">
    <TimeField
      label="From"
      placeholder="Now"
      hint="Such as 9:15, -20m or fri 6"
      {now}
      look="nearest"
      bind:value={from}
    />
    <TimeField
      label="Until"
      placeholder="Further notice"
      hint="Such as 14:30, +2h or mon 6"
      now={from ?? now}
      look="ahead"
      bind:value={to}
    />
  </div>
  <ReasonField bind:reason />
  <label class="row">
    <input type="checkbox" bind:checked={moveJobs} /> Move its waiting jobs where that helps
  </label>
  {#if machine.running}
    <p class="muted small">
      {machine.running.id} is under way, and waits for the machine unless you move its rest.
    </p>
  {/if}
</FormDialog>

<style>
  .times {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
