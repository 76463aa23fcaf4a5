<script lang="ts">
  import { tick } from 'svelte'
  import Button from '../shared/Button.svelte'
  import { call, type CallOutput } from '../shared/client'
  import { useShell } from '../shared/shell'
  import WorkLists from './WorkLists.svelte'

  interface Props {
    day: number | null
    date: string
    machine?: string
    compact?: boolean
    /** A wall time. Jobs that were done before it are left out. */
    since?: number
  }

  let { day, date, machine, compact = false, since = -Infinity }: Props = $props()

  const shell = useShell()
  const name = shell.words.kind === 'shop' ? 'Print work lists' : 'Print lists'
  let lists = $state.raw<CallOutput<'log.workLists'>>()

  async function print(): Promise<void> {
    if (day === null) return
    const found = await shell.attempt(() => call('log.workLists', { day, machine }))
    if (!found) return
    const wanted = found
      .map(({ name, jobs }) => ({
        name,
        jobs: jobs.filter(({ done, end }) => !done || (end ?? since) >= since),
      }))
      .filter(({ jobs }) => jobs.length > 0)
    if (wanted.length === 0)
      return shell.toast(`That day has no ${shell.words.jobs} to list.`, { tone: 'info' })
    lists = wanted
    await tick()
    window.print()
  }
</script>

<svelte:window onafterprint={() => (lists = undefined)} />

{#if compact}
  <Button variant="quiet" icon="print" label={name} disabled={day === null} onclick={print} />
{:else}
  <Button icon="print" disabled={day === null} onclick={print}>{name}</Button>
{/if}
{#if lists}<WorkLists {lists} {date} />{/if}
