<!-- @component A machine's downtime and its line, with the jobs that have no time and so no block. -->
<script lang="ts">
  import Badge from '../../shared/Badge.svelte'
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import Dialog from '../../shared/Dialog.svelte'
  import { formatCount, formatMinutes, formatPercent } from '../../shared/format'
  import Notice from '../../shared/Notice.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import Table from '../../shared/Table.svelte'
  import { DAY, formatSpan, formatWhen } from '../../shared/wall-time'
  import type { MachineRow } from '../types'
  import { downtimeText } from '../wording'

  interface Props {
    machine: MachineRow
    now: number
    onjob: (job: number) => void
    ondown: () => void
    onclose: () => void
  }
  let { machine, now, onjob, ondown, onclose }: Props = $props()

  const shell = useShell()
  const { name, running, freeAt } = $derived(machine)
  const line = query(() => call('clock.line', { machine: name, limit: 200 }))
  const ahead = query(() =>
    call('clock.timeline', { from: now, to: now + 365 * DAY, machines: [name], pixels: 100 }),
  )

  function bringBack(downtime: number): void {
    void shell.attempt(() => call('clock.up', { request: crypto.randomUUID(), downtime }))
  }
</script>

{#snippet link(job: number, id: string)}
  <button type="button" class="link" onclick={() => onjob(job)}>{id}</button>
{/snippet}

<Dialog title={name} wide {onclose}>
  <p class="muted">
    {formatMinutes(machine.minutes)} of work, which is {formatPercent(machine.use, 0)} of its open time.
    {#if freeAt !== null}Free {freeAt > now ? `from ${formatWhen(freeAt, now)}` : 'now'}.{/if}
    {#if machine.reports.length > 0}It reports its {machine.reports.join(' and ')}, so those are never
      assumed.{/if}
  </p>
  {#each ahead.value?.rows[0]?.down ?? [] as downtime (downtime.id)}
    {@const hasBegun = downtime.from <= now}
    <Notice tone={hasBegun ? 'warn' : 'info'}>
      {downtimeText(downtime, now)}
      {#snippet actions()}
        <Button small onclick={() => bringBack(downtime.id)}>
          {hasBegun ? 'It is back now' : 'Withdraw'}
        </Button>
      {/snippet}
    </Notice>
  {/each}
  {#if running}<p>{running.paused ? 'Paused' : 'Under way'}: {@render link(running.job, running.id)}</p>{/if}
  {#if line.error}
    <Notice tone="bad">{line.error}</Notice>
  {:else if line.value?.count === 0}
    <p>No job is waiting.</p>
  {:else if line.value}
    {@const { count, jobs } = line.value}
    <Table label="Waiting jobs" maxHeight="20rem">
      <thead><tr><th class="number">No.</th><th>Job</th><th>Type</th><th>Planned</th></tr></thead>
      <tbody>
        {#each jobs as { job, id, type, start, end, pinned }, place (job)}
          <tr>
            <td class="number place">{place + 1}</td>
            <td>{@render link(job, id)}</td>
            <td>{type}</td>
            <td>
              {#if start !== null && end !== null}{formatSpan(start, end, now)}{:else}<Badge
                  tone="bad"
                  icon="warn"
                >
                  Cannot be finished
                </Badge>{/if}
              {#if pinned}<Badge icon="pin">Pinned</Badge>{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </Table>
    {#if count > jobs.length}<p class="muted small">
        And {formatCount(count - jobs.length, 'more job')}.
      </p>{/if}
  {/if}
  {#snippet actions()}
    <Button variant="danger" onclick={() => ondown()}>Take it down…</Button>
    <Button variant="primary" autofocus onclick={() => onclose()}>Close</Button>
  {/snippet}
</Dialog>

<style>
  .link {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 500;
    cursor: pointer;
  }

  .place {
    width: 3rem;
  }
</style>
