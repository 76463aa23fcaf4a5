<!-- @component One machine today: its jobs, its capacity, and whether it is up. -->
<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import Dialog from '../../shared/Dialog.svelte'
  import { formatCount, formatNumber, formatTime } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import Notice from '../../shared/Notice.svelte'
  import { useShell } from '../../shared/shell'
  import ReasonField from '../../today/ReasonField.svelte'
  import type { Lane, LaneJob } from '../../today/types'
  import { absence } from './absence'
  import CancelDialog from './CancelDialog.svelte'
  import CapacityDialog from './CapacityDialog.svelte'
  import FinishDialog from './FinishDialog.svelte'
  import JobTable from './JobTable.svelte'
  import MoveDialog from './MoveDialog.svelte'
  import RescueDialog from './RescueDialog.svelte'

  let { lane, search, onclose }: { lane: Lane; search: string; onclose: () => void } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const away = $derived(words.kind === 'share')
  const absent = $derived(absence(lane, words))
  const unfinished = $derived(lane.jobs.filter(({ done }) => !done).length)
  let dialog = $state<'down' | 'rescue' | 'capacity' | 'finish' | 'move' | 'cancel'>()
  let job = $state.raw<LaneJob>()
  let reason = $state('')

  const setDown = (down: boolean, request: string = crypto.randomUUID()): Promise<void> =>
    call('today.setDown', { request, machine: lane.name, down, reason })
  const back = (): void => void (dialog = undefined)
</script>

<Dialog title={lane.name} wide {onclose}>
  <p class="muted">
    {words.formatLoad(lane.load)}
    {words.load} from {formatCount(lane.jobs.length, words.job, words.jobs)}{lane.backlog > 0
      ? ` and a backlog of ${words.formatAmount(lane.backlog)}`
      : ''}. Today's {words.capacity} is {formatNumber(lane.capacity)}{lane.capacity === lane.usualCapacity
      ? ''
      : `, against the usual ${formatNumber(lane.usualCapacity)}`}.
  </p>
  {#if absent}
    <Notice tone="warn">
      {absent}{lane.down ? ` since ${formatTime(lane.down.at)}` : ''}{lane.down?.reason
        ? `: ${lane.down.reason}`
        : ''}
      {#snippet actions()}
        {#if unfinished}<Button small onclick={() => (dialog = 'rescue')}>Move its {words.jobs}…</Button>{/if}
      {/snippet}
    </Notice>
  {/if}
  {#if lane.jobs.length}<JobTable
      {lane}
      {search}
      onact={(chosen, how) => ([job, dialog] = [chosen, how])}
    />{/if}

  {#snippet actions()}
    {#if !lane.retired}
      <Button onclick={() => (dialog = 'capacity')}>Change {words.capacity}…</Button>
      <Button
        onclick={() => (lane.down ? shell.attempt(() => setDown(false)) : ([dialog, reason] = ['down', '']))}
      >
        {lane.down ? 'Bring back' : away ? 'Mark as away…' : 'Take down…'}
      </Button>
    {/if}
    <Button variant="primary" onclick={() => onclose()}>Close</Button>
  {/snippet}
</Dialog>

{#if dialog === 'down'}
  <FormDialog
    title={away ? `Mark ${lane.name} as away` : `Take ${lane.name} down`}
    confirm={away ? 'Mark as away' : 'Take down'}
    send={(_, request) => setDown(true, request)}
    onclose={(done) => (dialog = done && unfinished && !away ? 'rescue' : undefined)}
  >
    <p>
      No {words.jobs} go to {lane.name} until it is brought back.
      {#if unfinished && !away}Next you will see where its {formatCount(unfinished, words.job, words.jobs)} could
        go.{/if}
    </p>
    <ReasonField bind:reason />
  </FormDialog>
{:else if dialog === 'rescue'}
  <RescueDialog machine={lane.name} onclose={back} />
{:else if dialog === 'capacity'}
  <CapacityDialog {lane} onclose={back} />
{:else if job && dialog === 'finish'}
  <FinishDialog {job} onclose={back} />
{:else if job && dialog === 'move'}
  <MoveDialog {job} onclose={back} />
{:else if job && dialog === 'cancel'}
  <CancelDialog {job} onclose={back} />
{/if}
