<script lang="ts">
  import Badge from '../shared/Badge.svelte'
  import { capitalised, formatMoment, formatTime } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { formatDueDate } from '../shared/wall-time'
  import { policyName } from '../shared/words'
  import { ALLOCATION_GUARD_LOOKS } from '../today/guard-look'
  import { jobContents } from '../shared/job-name'
  import type { EventEntry } from './types'

  let { entries }: { entries: EventEntry[] } = $props()

  const shell = useShell()
  const { words } = shell
  const KINDS: Record<EventEntry['kind'], string> = {
    opened: 'Day opened',
    queued: 'Queued',
    assigned: 'Assigned',
    carried: 'Carried over',
    moved: 'Moved',
    finished: 'Done',
    cancelled: 'Cancelled',
    down: words.kind === 'share' ? 'Away' : 'Down',
    up: 'Back',
    capacity: capitalised(words.capacity),
    splitting: 'Splitting',
    forced: 'Fallback forced',
    resumed: 'Resumed',
    undone: 'Undo',
    redone: 'Redo',
    closed: 'Day closed',
    planned: 'Planned',
    started: 'Started',
    paused: 'Paused',
    progressed: 'Part done',
    retracted: 'Corrected',
    pinned: 'Pin',
    changed: 'Changed',
    replanned: 'Re-planned',
    silent: 'Silence',
    reported: 'Day closed',
  }
  /** The kinds whose other columns leave something unsaid. */
  const SPELLED_OUT = ['moved', 'finished', 'capacity', 'splitting', 'undone', 'redone', 'closed']
  /**
   * On the clock nearly every kind is spelled out, since it has a time of its own. These are the exceptions.
   */
  const PLAIN_ON_THE_CLOCK = ['opened', 'queued', 'assigned', 'cancelled', 'forced', 'resumed']
  const WAYS_IN = { file: 'From a file', folder: 'From the folder', api: 'By the API' }

  function isSpelledOut({ kind, what, job }: EventEntry): boolean {
    const hasMore = shell.clock ? !PLAIN_ON_THE_CLOCK.includes(kind) : SPELLED_OUT.includes(kind)
    return hasMore && what !== `${job} done`
  }

  const dateOf = (at: string): string =>
    new Date(at).toLocaleDateString(undefined, { day: 'numeric', month: 'short' })
</script>

<Table label="Events">
  <thead>
    <tr>
      <th>Time</th>
      <th>Event</th>
      <th>{capitalised(words.job)}</th>
      <th>{capitalised(words.option)}</th>
      <th>Recommendation and details</th>
      <th>Policy</th>
      <th class="number">Model</th>
      <th>Fallback</th>
    </tr>
  </thead>
  <tbody>
    {#each entries as entry (entry.id)}
      {@const guard = ALLOCATION_GUARD_LOOKS[entry.guard]}
      <tr class:undone={entry.undone}>
        <td class="tight muted">
          <time datetime={entry.at} title={formatMoment(entry.at)}>
            {dateOf(entry.at)}, {formatTime(entry.at)}
          </time>
        </td>
        <td class="event">
          <span class="what">{KINDS[entry.kind]}</span>
          {#if entry.overridden}<Badge tone="warn">Override</Badge>{/if}
          {#if entry.undone}<Badge>Undone</Badge>{/if}
          {#if entry.via && entry.via !== 'screen'}<p class="muted">{WAYS_IN[entry.via]}</p>{/if}
        </td>
        <td class="name">
          <strong>{entry.job}</strong>{#if entry.type}<p class="muted">{jobContents(entry)}</p>{/if}
        </td>
        <td class="name">{entry.machine}</td>
        <td class="why">
          {#if isSpelledOut(entry)}<p class="muted">
              {entry.what}
            </p>{/if}
          {#if entry.reason}<p>“{entry.reason}”</p>{/if}
          {#if entry.recommended}<p class="muted">
              <strong>{entry.overridden ? `Recommended ${entry.recommended}` : 'As recommended'}.</strong>
              {entry.why}
              {#if entry.due !== undefined}Due {formatDueDate(entry.due)}.{/if}
            </p>{/if}
        </td>
        <td class="tight">{policyName(entry.policy, words)}</td>
        <td class="number">{entry.model ?? '–'}</td>
        <td class="tight">
          {#if entry.guard === 'following' || entry.guard === 'no-model'}
            {guard.short}
          {:else}
            <Badge tone={guard.tone} icon={guard.icon}>{guard.short}</Badge>
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  td {
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  .tight {
    white-space: nowrap;
  }
  .event {
    min-width: 6.5rem;
  }
  .name {
    min-width: 7.5rem;
  }
  .why {
    width: 36%;
  }
  strong {
    font-weight: 500;
  }
  .undone .what {
    text-decoration: line-through;
  }
</style>
