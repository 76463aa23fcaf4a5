<!-- @component What can be done with the selected job and its order, by button or by key. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import { useShell } from '../../shared/shell'
  import { formatWhen } from '../../shared/wall-time'
  import { onCommands } from '../../today/keys'
  import { canMove, type Moving } from '../moving/moving.svelte'
  import type { Selection } from '../selection.svelte'
  import type { OrderView, StepView } from '../types'
  import CancelOrderDialog from './CancelOrderDialog.svelte'
  import ChangeDialog from './ChangeDialog.svelte'
  import ReportDialog from './ReportDialog.svelte'

  interface Props {
    order: OrderView
    step: StepView
    selection: Selection
    now: number
    revision: number
    moving: Moving
  }
  let { order, step, selection, now, revision, moving }: Props = $props()

  const shell = useShell()
  const page = crypto.randomUUID()
  // A dialog keeps the job as it was when it opened, so that the passing minutes do not reset its fields.
  let dialog = $state.raw<{ kind: 'report' | 'change' | 'cancel'; order: OrderView; step: StepView }>()

  const open = (kind: 'report' | 'change' | 'cancel') => (): void => void (dialog = { kind, order, step })
  const close = (): void => (dialog = undefined)

  /** One request for each state of the day, so that a key pressed twice in haste reports once. */
  function about(action: string): { request: string; job: number } {
    return { request: `${page} ${action} ${step.job} ${revision}`, job: step.job }
  }

  const actions = $derived.by(() => {
    const { status, assumed, pinned } = step
    const isOpen = canMove(step)
    const promise = order.forecast?.promise === order.due ? undefined : order.forecast?.promise
    const start = (): Promise<unknown> => call('clock.start', about('start'))
    return [
      status === 'waiting' && { name: 'Start', key: 's', run: start },
      status === 'running' && assumed.start && { name: 'Starts now', key: 's', run: start },
      status === 'paused' && { name: 'Resume', key: 's', run: start },
      status === 'running' && { name: 'Pause', key: 'h', run: () => call('clock.pause', about('pause')) },
      isOpen && { name: 'Done', key: 'd', run: () => call('clock.finish', about('finish')) },
      // The end of a job that was only assumed done lies in the past, so its time has to be asked for.
      status === 'done' && assumed.end && { name: 'Confirm or correct…', key: 'd', run: open('report') },
      (isOpen || (status === 'done' && !assumed.end)) && { name: 'Report…', key: 'i', run: open('report') },
      isOpen && {
        name: status === 'waiting' ? 'Move…' : 'Move the rest…',
        key: 'm',
        run: (byKey: boolean) => moving.begin(step, byKey && step.end !== null ? 'keys' : 'dialog'),
      },
      status === 'waiting' && {
        name: pinned ? 'Unpin' : 'Pin',
        key: 'p',
        run: () => call('clock.pin', { ...about('pin'), pinned: !pinned }),
      },
      promise !== undefined && {
        name: 'Promise',
        key: 'k',
        help: `Makes ${formatWhen(promise, now)} its due time`,
        run: () => call('clock.changeOrder', { ...about('promise'), due: promise }),
      },
      order.status !== 'done' && { name: 'Change order…', key: 'u', run: open('change') },
      order.status !== 'done' && { name: 'Cancel…', key: 'x', run: open('cancel') },
    ].filter((action) => action !== false)
  })

  const firstForOrder = $derived(actions.find(({ key }) => key === 'k' || key === 'u'))

  function perform({ run }: (typeof actions)[number], byKey: boolean): void {
    if (selection.current) void shell.attempt(async () => run(byKey))
  }

  $effect(() => {
    const key = selection.current && selection.takeKey()
    untrack(() => {
      const action = actions.find((each) => each.key === key)
      if (action) perform(action, true)
    })
  })
</script>

<svelte:window
  onkeydown={onCommands(
    Object.fromEntries(actions.map((action) => [action.key, () => perform(action, true)])),
  )}
/>

<div class="actions small">
  {#each actions as action (action.key)}
    {#if action === firstForOrder}<span class="gap"></span>{/if}
    <Button small title={action.help} key={action.key.toUpperCase()} onclick={() => perform(action, false)}>
      {action.name}
    </Button>
  {/each}
</div>

{#if dialog?.kind === 'report'}
  <ReportDialog step={dialog.step} {now} onclose={close} />
{:else if dialog?.kind === 'change'}
  <ChangeDialog order={dialog.order} {now} onclose={close} />
{:else if dialog?.kind === 'cancel'}
  <CancelOrderDialog order={dialog.order} onclose={close} />
{/if}

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-top: auto;
  }

  .gap {
    flex: 1;
  }

  @media (width < 78rem) {
    .actions :global(kbd) {
      display: none;
    }
  }
</style>
