<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { call } from '../../shared/client'
  import Dialog from '../../shared/Dialog.svelte'
  import { formatCount, formatDay } from '../../shared/format'
  import FormDialog from '../../shared/FormDialog.svelte'
  import Loaded from '../../shared/Loaded.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import DaySummary from '../DaySummary.svelte'

  let { date, onclose }: { date: string; onclose: () => void } = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const summary = query(() => call('today.summary'))
  let choice = $state<boolean>()
  // Where nobody marks jobs as done, all of them look unfinished.
  const carryOver = $derived(choice ?? Boolean(summary.value?.done))
  let closed = $state<{ label: string | null }>()

  async function close(request: string): Promise<void> {
    if (summary.value)
      closed = await call('today.close', { request, revision: summary.value.revision, carryOver })
  }

  function retrain(): void {
    shell.go('training')
    onclose()
  }
</script>

{#if closed}
  <Dialog title="The day is closed" {onclose} onsubmit={retrain}>
    <p>
      {#if closed.label === null}
        It had no new {words.jobs}, so the history stays as it was.
      {:else}
        {formatDay(closed.label)} has joined the history. Train again, and the weights learn from it too.
      {/if}
    </p>
    {#snippet actions()}
      <Button onclick={() => onclose()}>Not now</Button>
      {#if closed?.label}<Button type="submit" variant="primary" autofocus>Go to training</Button>{/if}
    {/snippet}
  </Dialog>
{:else}
  <FormDialog
    title="Close {formatDay(date)}"
    confirm="Close the day"
    wide
    disabled={!summary.value}
    send={(_, request) => close(request)}
    onclose={(done) => done || onclose()}
  >
    <Loaded query={summary}>
      {#snippet children(day)}
        <DaySummary summary={day} />
        {#if words.kind === 'shop' && day.unfinished > 0}
          <fieldset class="stack">
            <legend>
              <strong>{formatCount(day.unfinished, 'job is', 'jobs are')} not marked as done</strong>
            </legend>
            <label class="row">
              <input type="radio" name="carry" checked={carryOver} onchange={() => (choice = true)} />
              Carry over: the next day starts with this work on the same machines
            </label>
            <label class="row">
              <input type="radio" name="carry" checked={!carryOver} onchange={() => (choice = false)} />
              Treat as done: the next day starts empty
            </label>
          </fieldset>
        {/if}
        <p class="muted">
          The day joins the history, and can no longer be changed.
          {#if day.queued > 0}The queue keeps its {formatCount(day.queued, words.job, words.jobs)}.{/if}
        </p>
      {/snippet}
    </Loaded>
  </FormDialog>
{/if}

<style>
  fieldset {
    gap: var(--space-2);
  }
  legend {
    padding: 0 0 var(--space-2);
  }
</style>
