<script lang="ts">
  import type { Overlap } from '../../main/planner/importing/place-days'
  import type { DaysPreview } from '../../main/planner/importing/preview'
  import Available from '../data/Available.svelte'
  import { formatExact, formatNames } from '../data/figures'
  import { capitalised, formatCount, formatPercent } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Answers from './Answers.svelte'
  import type { ImportDraft } from './draft.svelte'

  let { draft, days }: { draft: ImportDraft; days: DaysPreview } = $props()

  const { words } = useShell()
  const { overlap, overlaps, sharedDays, replaced, newMachines, machines, usualCapacity, log } =
    $derived(days)
  const namesMachines = $derived(
    draft.preview?.guesses.some(({ setting, value }) => setting === 'types' && value === 'whole'),
  )
  const LABELS: Record<Overlap, string> = {
    merge: 'Add what is new',
    replace: 'Replace them',
    apart: 'Keep both',
  }
  const meaning = $derived(
    {
      merge: `What both have counts once, with this file's figures.`,
      replace: `This file takes the place of their ${formatCount(replaced, words.job, words.jobs)}, until you undo the import.`,
      apart: 'This file’s days are added beside them, with a number after their names.',
      ask: `Their ${words.jobs} are mostly not the ones in this file. Is this more of the same days, or a new version of them?`,
    }[overlap ?? 'ask'],
  )

  function cut({ valueAsNumber }: HTMLInputElement): void {
    void draft.change({ jobsPerDay: valueAsNumber >= 1 ? Math.round(valueAsNumber) : undefined })
  }
</script>

{#if sharedDays}
  <Notice
    tone={overlap ? 'info' : 'warn'}
    title="{formatCount(sharedDays, 'day of this file is', 'days of this file are')} here already"
  >
    <p class="small">{meaning}</p>
    <Answers
      answers={overlaps.map((value) => ({ value, label: LABELS[value] }))}
      selected={overlap}
      onanswer={(value) => draft.change({ overlap: value as Overlap })}
    />
  </Notice>
{/if}

{#if days.undated}
  <Notice title="This file has no dates">
    <p class="small">
      {draft.input.jobsPerDay
        ? 'It is cut into days in its own order. They are not your real days, so take the backtest as a rough guide.'
        : 'It counts as one day, and a backtest needs several. You can cut it into days, in its own order.'}
    </p>
    {#snippet actions()}
      <label class="small">
        {capitalised(words.jobs)} a day
        <input
          type="number"
          min="1"
          placeholder="All"
          value={draft.input.jobsPerDay}
          onchange={({ currentTarget }) => cut(currentTarget)}
        />
      </label>
    {/snippet}
  </Notice>
{/if}

{#if log && log.withChoice < 0.25}
  <Notice tone="warn" title="Many jobs would have only one machine">
    <p class="small">
      {log.withChoice ? `Just ${formatPercent(log.withChoice, 0)}` : 'None'} of the jobs have a type that was seen
      on several machines.
      {namesMachines
        ? 'Try reading the types without the machine, above.'
        : 'A type may run only where it was seen: try another type column, or allow more machines later under Data.'}
    </p>
  </Notice>
{/if}

{#if log && !days.undated && log.machinesADay < machines}
  <Notice title="{log.machinesADay} of the {machines} machines work on a usual day">
    <Available expected={log.available} />
  </Notice>
{/if}

{#if newMachines.length && (newMachines.length < machines || usualCapacity !== 1)}
  <Notice>
    <p class="small">
      New to this workspace: {formatNames(newMachines)}{usualCapacity === 1
        ? ''
        : `, with the usual ${words.capacity} of ${formatExact(usualCapacity)}`}.
    </p>
  </Notice>
{/if}

<style>
  input {
    width: 5rem;
    margin-left: var(--space-1);
    min-height: 1.625rem;
    padding-block: 0;
  }
</style>
