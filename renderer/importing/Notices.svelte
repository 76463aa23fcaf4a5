<!-- @component Whatever the user should know before importing. -->
<script lang="ts">
  import { CLOCK_FIELDS } from '../../core/problem/job-fields'
  import type { Preview } from '../../main/planner/importing/preview'
  import { formatNames } from '../data/figures'
  import TypeTimesDialog from '../data/TypeTimesDialog.svelte'
  import Button from '../shared/Button.svelte'
  import { formatCount } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import ClockOffer from './ClockOffer.svelte'
  import DayNotices from './DayNotices.svelte'
  import type { ImportDraft } from './draft.svelte'
  import ObstacleNotice from './ObstacleNotice.svelte'

  let { draft, preview }: { draft: ImportDraft; preview: Preview } = $props()

  const { words } = useShell()
  const { effect, faults, rows } = $derived(preview)
  let asking = $state<string>()

  function timesGiven(saved: boolean): void {
    asking = undefined
    if (saved) void draft.change()
  }
</script>

{#if preview.unplanned}
  <Notice tone="warn" title="Part of this file is not used">
    <p class="small">{preview.unplanned}</p>
  </Notice>
{/if}

{#if effect.on === 'nothing'}
  {#if effect.obstacle}
    <ObstacleNotice obstacle={effect.obstacle} />
  {:else if faults.length}
    <Notice tone="bad" title="The table cannot be read like this">
      <p class="small">{faults[0].cause} {faults[0].remedy}</p>
    </Notice>
  {/if}
{:else if rows.good === 0}
  <Notice tone="warn" title="No rows are left to import">
    <p class="small">
      {rows.bad
        ? 'Every row has a problem. Check the columns on the left.'
        : 'Check the sheet, the header row and the filters.'}
    </p>
  </Notice>
{:else if effect.on === 'days'}
  <DayNotices {draft} days={effect} />
{:else if effect.on === 'shop' || effect.on === 'rates'}
  {#if effect.newMachines.length}
    <Notice tone="warn" title="{formatCount(effect.newMachines.length, 'machine is', 'machines are')} new">
      <p class="small">
        {formatNames(effect.newMachines)} will join the list. If that is another spelling of one that you have,
        mend the file first.
      </p>
    </Notice>
  {/if}
  {#if effect.on === 'shop'}<ClockOffer what="Shifts and changeovers" />{/if}
{:else if effect.on === 'machines' && effect.leftOut.length}
  <Notice
    tone="warn"
    title="{formatCount(
      effect.leftOut.length,
      `${words.machine} is`,
      `${words.machines} are`,
    )} not in this file"
  >
    <p class="small">
      The {words.capacity} of {formatNames(effect.leftOut)} stays as it is, which may not be in this file's unit.
      You can set it on the Data screen.
    </p>
  </Notice>
{:else if effect.on === 'queue' && effect.unknownTypes.length}
  {@const [type] = effect.unknownTypes}
  <Notice
    tone="warn"
    title="{formatCount(effect.unknownTypes.length, 'type has', 'types have')} no run times"
  >
    <p class="small">
      {formatNames(effect.unknownTypes)}. Import a work log or a table of rates first, or give the times type
      by type. If these jobs are done already, choose the layout “Work log”.
    </p>
    {#snippet actions()}<Button onclick={() => (asking = type)}>Give the times</Button>{/snippet}
  </Notice>
{/if}

{#if effect.on === 'queue'}
  {#if effect.lines.some((line) => CLOCK_FIELDS.some((field) => line[field] !== undefined))}
    <ClockOffer what="Steps, due dates and priorities" />
  {/if}
  {#each effect.warnings as warning (warning)}<Notice tone="warn">{warning}</Notice>{/each}
{/if}

{#if asking}<TypeTimesDialog type={asking} onclose={timesGiven} />{/if}
