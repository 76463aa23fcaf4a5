<!-- @component What waits to be assigned, with or without a clock. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Badge from '../../shared/Badge.svelte'
  import Button from '../../shared/Button.svelte'
  import { formatCount, formatNumber } from '../../shared/format'
  import Progress from '../../shared/Progress.svelte'
  import { useShell } from '../../shared/shell'
  import { dropSecondClick, inDialog } from '../keys'

  interface Round {
    assigned: number
    left: number
    blocked: number
  }
  interface Props {
    /** What the queue holds, such as "job". */
    noun: string
    count: number
    /** A large file joins the queue in slices, and only the whole of it should be assigned. */
    loading: boolean
    first: { job: number; id: string; name: string; note?: string; blocked: boolean }[]
    /** Gives the function that assigns one round after another. */
    rounds: () => () => Promise<Round>
    /** Without a job, it empties the queue. */
    remove: (job?: number) => Promise<unknown>
    onpick?: (job: number) => void
    /** The buttons that fill the queue. */
    children: Snippet
    footer?: Snippet
  }
  let { noun, count, loading, first, rounds, remove, onpick, children, footer }: Props = $props()

  const shell = useShell()
  const words = $derived(shell.words)
  let running = $state<{ fraction: number; stopped: boolean }>()

  async function assignRounds(progress: { fraction: number; stopped: boolean }): Promise<void> {
    const nextRound = rounds()
    let assigned = 0
    while (!progress.stopped) {
      const round = await nextRound()
      assigned += round.assigned
      progress.fraction = assigned / (assigned + round.left)
      if (round.left > 0) continue
      const blocked = formatCount(round.blocked, `${noun} stays`, `${noun}s stay`)
      if (round.blocked)
        shell.toast(`${blocked} in the queue, with no ${words.option} available.`, { tone: 'warn' })
      return
    }
  }

  async function assignAll(): Promise<void> {
    if (running || loading || count === 0) return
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

  $effect(() => () => running && (running.stopped = true))
</script>

<svelte:window {onkeydown} />

<section class="panel stack" aria-label="Queue" onclickcapture={dropSecondClick}>
  <header>
    <h2>
      Queue {#if count}<span class="muted">{formatNumber(count, 0)}</span>{/if}
    </h2>
    {@render children()}
    {#if count}
      <Button
        variant="quiet"
        small
        icon="trash"
        label="Empty the queue"
        onclick={() => shell.attempt(() => remove())}
      />
      <Button small title="Ctrl+Enter" disabled={Boolean(running) || loading} onclick={assignAll}>
        Assign all
      </Button>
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
    <ol class="small" tabindex="0" aria-label="Waiting {noun}s">
      {#each first as job, place (job.job)}
        <li>
          {#if onpick}<button
              type="button"
              class="name truncate"
              title="When would it be ready?"
              tabindex={place < 3 ? 0 : -1}
              onclick={() => onpick(job.job)}
            >
              {job.name}
            </button>{:else}<span class="truncate">{job.name}</span>{/if}
          {#if job.note}<span class="muted number">{job.note}</span>{/if}
          {#if job.blocked}<Badge tone="warn" icon="warn">No {words.option}</Badge>{/if}
          <Button
            variant="quiet"
            small
            icon="close"
            label="Remove {job.id}"
            tabindex={place < 3 ? 0 : -1}
            onclick={() => shell.attempt(() => remove(job.job))}
          />
        </li>
      {/each}
      {#if count > first.length}<li class="muted">and {formatNumber(count - first.length, 0)} more</li>{/if}
    </ol>
  {/if}
  {@render footer?.()}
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
  li > .truncate {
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
  .name {
    flex: 1;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
    cursor: pointer;
  }

  .name:hover {
    color: var(--accent);
  }

  li + li {
    border-top: 1px solid var(--line);
  }
</style>
