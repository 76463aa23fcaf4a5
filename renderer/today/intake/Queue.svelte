<script lang="ts">
  import Badge from '../../shared/Badge.svelte'
  import Button from '../../shared/Button.svelte'
  import { call, type CallOutput } from '../../shared/client'
  import { formatCount, formatNumber } from '../../shared/format'
  import Progress from '../../shared/Progress.svelte'
  import { useShell } from '../../shared/shell'
  import { jobName } from '../../shared/job-name'
  import { dropSecondClick, inDialog } from '../keys'
  import type { View } from '../types'
  import Arrivals from './Arrivals.svelte'

  interface Props {
    view: View
    types: CallOutput<'today.types'>
    onchanged: () => void
  }

  let { view, types, onchanged }: Props = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  const { count, first } = $derived(view.queue)
  let running = $state<{ fraction: number; stopped: boolean }>()

  async function assignRounds(progress: { fraction: number; stopped: boolean }): Promise<void> {
    let [{ revision }, step, assigned] = [view, undefined as number | undefined, 0]
    while (!progress.stopped) {
      const round = await call('today.assignQueue', { request: crypto.randomUUID(), revision, step })
      ;({ revision, step } = round)
      assigned += round.assigned
      progress.fraction = assigned / (assigned + round.left)
      if (round.left > 0) continue
      const blocked = formatCount(round.blocked, `${words.job} stays`, `${words.jobs} stay`)
      if (round.blocked)
        shell.toast(`${blocked} in the queue, with no ${words.option} available.`, { tone: 'warn' })
      return
    }
  }

  async function assignAll(): Promise<void> {
    if (running || count === 0) return
    running = { fraction: 0, stopped: false }
    const progress = running
    await shell.attempt(() => assignRounds(progress))
    running = undefined
  }

  /** No plain letter, since a stray key must not empty the queue. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.repeat || inDialog()) return
    event.preventDefault()
    void assignAll()
  }

  function remove(job?: number): void {
    const request = crypto.randomUUID()
    void shell.attempt(() =>
      job
        ? call('today.cancel', { request, job })
        : call('today.clearQueue', { request, revision: view.revision }),
    )
  }

  $effect(() => () => running && (running.stopped = true))
</script>

<svelte:window {onkeydown} />

<section class="panel stack" aria-label="Queue" onclickcapture={dropSecondClick}>
  <header>
    <h2>
      Queue {#if count}<span class="muted">{formatNumber(count, 0)}</span>{/if}
    </h2>
    <Arrivals {view} {types} onqueued={onchanged} />
    {#if count}
      <Button variant="quiet" small icon="trash" label="Empty the queue" onclick={() => remove()} />
      <Button small title="Ctrl+Enter" disabled={Boolean(running)} onclick={assignAll}>Assign all</Button>
    {/if}
  </header>
  {#if running}
    <Progress
      label="Assigning…"
      fraction={running.fraction}
      oncancel={() => running && (running.stopped = true)}
    />
  {:else if count === 0}
    <p class="small muted">
      Nothing is waiting. Paste rows from a spreadsheet or load a file of arrivals, then take them one by one
      or all at once.
    </p>
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <ol class="small" tabindex="0" aria-label="Waiting {words.jobs}">
      {#each first as job, place (job.number)}
        <li>
          <span class="truncate">{jobName(job)}</span>
          {#if job.blocked}<Badge tone="warn" icon="warn">No {words.option}</Badge>{/if}
          <Button
            variant="quiet"
            small
            icon="close"
            label="Remove {job.id}"
            tabindex={place < 3 ? 0 : -1}
            onclick={() => remove(job.number)}
          />
        </li>
      {/each}
      {#if count > first.length}<li class="muted">and {formatNumber(count - first.length, 0)} more</li>{/if}
    </ol>
  {/if}
</section>

<style>
  section {
    flex: 1 0 5.5rem;
    gap: var(--space-1);
    min-height: 5.5rem;
  }
  header,
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  h2,
  li span {
    flex: 1;
  }
  h2 {
    font-size: var(--text-md);
  }
  h2 span {
    font-weight: 400;
  }
  ol {
    flex: 1 1 0;
    margin: 0;
    padding: 0;
    overflow-y: auto;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
</style>
