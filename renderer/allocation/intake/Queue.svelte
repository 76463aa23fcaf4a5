<script lang="ts">
  import { call, type CallOutput } from '../../shared/client'
  import { formatCount } from '../../shared/format'
  import { jobName } from '../../shared/job-name'
  import { useShell } from '../../shared/shell'
  import type { View } from '../../today/types'
  import Arrivals from '../../today/intake/Arrivals.svelte'
  import { nodesOf } from '../../today/intake/entry-fields'
  import QueuePanel from '../../today/intake/QueuePanel.svelte'

  interface Props {
    view: View
    types: CallOutput<'today.types'>
    onchanged: () => void
  }
  let { view, types, onchanged }: Props = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const names = $derived(words.kind === 'network' ? nodesOf(view.lanes) : types.map(({ type }) => type))
  let loading = $state(false)
  const first = $derived(view.queue.first.map((job) => ({ ...job, job: job.number, name: jobName(job) })))

  function rounds(): () => Promise<CallOutput<'today.assignQueue'>> {
    let last: { revision: number; step?: number } | undefined
    return async () => {
      // The view may still be catching up with the key that was pressed just before.
      last ??= await call('today.view', { focus: {} })
      const { revision, step } = last
      return (last = await call('today.assignQueue', { request: crypto.randomUUID(), revision, step }))
    }
  }

  function remove(job?: number): Promise<unknown> {
    const request = crypto.randomUUID()
    return job
      ? call('today.cancel', { request, job })
      : call('today.clearQueue', { request, revision: view.revision })
  }

  async function send(file: { request: string; upload: string }): Promise<string[]> {
    const { added, known, newMachines, unknownTypes, warnings } = await call('today.queueFile', file)
    if (unknownTypes.length) return unknownTypes
    const notes = [
      known > 0 && `Left out ${formatCount(known, words.job, words.jobs)} that today already has.`,
      newMachines.length > 0 && `New ${words.machines}: ${newMachines.join(', ')}.`,
      ...warnings,
    ].filter(Boolean)
    if (notes.length)
      shell.toast([`Queued ${formatCount(added, words.job, words.jobs)}.`, ...notes].join(' '), {
        tone: 'info',
      })
    onchanged()
    return []
  }
</script>

<QueuePanel noun={words.job} count={view.queue.count} {loading} {first} {rounds} {remove}>
  <Arrivals {names} {send} bind:loading />
</QueuePanel>
