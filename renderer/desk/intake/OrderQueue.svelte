<script lang="ts">
  import { call, type CallOutput } from '../../shared/client'
  import { formatCount } from '../../shared/format'
  import { jobName } from '../../shared/job-name'
  import { useShell } from '../../shared/shell'
  import { formatDue, formatWhen } from '../../shared/wall-time'
  import Arrivals from '../../today/intake/Arrivals.svelte'
  import QueuePanel from '../../today/intake/QueuePanel.svelte'
  import type { ClockView, OrdersReport } from '../types'
  import LoadedDialog from './LoadedDialog.svelte'

  interface Props {
    view: ClockView
    types: CallOutput<'today.types'>
    onloaded: () => void
    onpick: (job: number) => void
  }
  let { view, types, onloaded, onpick }: Props = $props()

  const shell = useShell()
  let loading = $state(false)
  const first = $derived(
    view.queue.first.map((order) => ({
      ...order,
      name: jobName(order),
      note: order.due === undefined ? undefined : formatDue(order.due, view.now),
    })),
  )
  let loaded = $state.raw<{ report: OrdersReport; notes: string[] }>()

  function rounds(): () => Promise<CallOutput<'clock.assignQueue'>> {
    let last: CallOutput<'clock.assignQueue'> | undefined
    return async () =>
      (last = await call('clock.assignQueue', { request: crypto.randomUUID(), step: last?.step }))
  }

  function remove(job?: number): Promise<unknown> {
    const request = crypto.randomUUID()
    return job
      ? call('clock.cancel', { request, jobs: [job] })
      : call('clock.clearQueue', { request, revision: view.revision })
  }

  async function send(file: { request: string; upload: string }, wasPasted: boolean): Promise<string[]> {
    const report = await call('clock.loadFile', { ...file, partial: wasPasted })
    if (report.unknownTypes.length) return report.unknownTypes
    const { changed, gone, kept, same, finished, cancelled, unmatched, newMachines, warnings } = report
    const notes = [
      finished > 0 && `The file reports ${formatCount(finished, 'job')} as done.`,
      cancelled > 0 && `The file marks ${formatCount(cancelled, 'order')} as cancelled.`,
      unmatched > 0 && `Left out ${formatCount(unmatched, 'row')} about jobs that are not in the plan.`,
      newMachines.length > 0 && `New machines: ${newMachines.join(', ')}.`,
      ...warnings,
    ].filter((note) => note !== false)
    // A file of new orders alone needs no report, as long as all of it is used: the queue shows them.
    if (changed.count + gone.count + kept.count + same > 0 || report.isPartlyUsed) loaded = { report, notes }
    else {
      if (notes.length) shell.toast(notes.join(' '), { tone: 'info' })
      onloaded()
    }
    return []
  }

  function reportRead(): void {
    loaded = undefined
    onloaded()
  }
</script>

<QueuePanel noun="order" count={view.queue.count} {loading} {first} {rounds} {remove} {onpick}>
  <Arrivals names={types.map(({ type }) => type)} {send} bind:loading />
  {#snippet footer()}
    {@const { count, next } = view.expected}
    {#if next !== null}
      <p class="muted truncate">
        {formatCount(count, 'order')} still to arrive, from {formatWhen(next, view.now)}
      </p>
    {/if}
  {/snippet}
</QueuePanel>

{#if loaded}<LoadedDialog {...loaded} onclose={reportRead} />{/if}

<style>
  p {
    flex: none;
    margin-top: auto;
    font-size: var(--text-xs);
  }

  @media (height < 44rem) {
    p {
      display: none;
    }
  }
</style>
