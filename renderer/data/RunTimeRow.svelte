<script lang="ts">
  import type { Difference } from '../../core/desk/reports/reported-times'
  import type { Timing } from '../../core/estimate/run-times'
  import type { CellEdit } from '../../main/planner/data/edit-run-times'
  import type { RunTimeCell } from '../../main/planner/data/run-time-views'
  import AmountInput from '../shared/AmountInput.svelte'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import { formatCount, formatMinutes, formatNumber } from '../shared/format'
  import { useShell } from '../shared/shell'
  import { consequence, howMuch } from './report-wording'

  let { type, cell, difference }: { type: string; cell: RunTimeCell; difference?: Difference } = $props()

  const shell = useShell()
  const { machine, timing, minutes, rows, allowed, edited } = $derived(cell)
  const PARTS = [
    ['setup', 'Setup'],
    ['rate', 'Piece'],
  ] as const

  /** Stands in for the stored time until it is saved, so that a refresh does not undo what is being typed. */
  let typing = $state.raw<{ part: keyof Timing; value: number | null }>()

  const shown = (part: keyof Timing): number | null =>
    timing && Number(timing[part].toPrecision(edited.includes(part) ? 10 : 3))

  async function edit(change: Omit<CellEdit, 'machine'>): Promise<boolean> {
    const saved = await shell.attempt(() =>
      call('data.editRunTimes', { type, edits: [{ machine, ...change }] }).then(() => true),
    )
    return saved === true
  }

  async function setTime(part: keyof Timing): Promise<void> {
    const sent = typing
    if (sent?.part === part && sent.value !== null) await edit({ [part]: sent.value })
    else
      shell.toast('Write a time such as 90, 1:30 or 1h 30m. To keep a type off a machine, untick it.', {
        tone: 'warn',
      })
    if (typing === sent) typing = undefined
  }

  async function setAllowed(input: HTMLInputElement): Promise<void> {
    if (!(await edit({ allowed: input.checked }))) input.checked = allowed
  }
</script>

<tr class:muted={!allowed}>
  <th scope="row">
    <label>
      <input type="checkbox" checked={allowed} onchange={({ currentTarget }) => setAllowed(currentTarget)} />
      {machine}
    </label>
  </th>
  {#each PARTS as [part, label] (part)}
    <td class="number">
      <AmountInput
        time
        class={['number', { edited: edited.includes(part) }]}
        placeholder="–"
        aria-label="{label} on {machine}"
        bind:value={
          () => (typing?.part === part ? typing.value : shown(part)), (value) => (typing = { part, value })
        }
        onchange={() => setTime(part)}
      />
    </td>
  {/each}
  <td class="number">{allowed && minutes !== null ? formatMinutes(minutes) : '–'}</td>
  <td class="number">{rows ? formatNumber(rows, 0) : '–'}</td>
  <td class="number edits">
    {#if edited.length}
      <Button
        small
        variant="quiet"
        icon="undo"
        label="Take back the edit on {machine}"
        onclick={() => shell.attempt(() => call('data.resetRunTimes', { type, machine }))}
      />
    {/if}
  </td>
</tr>
{#if difference && minutes !== null}
  {@const { factor, runs, source } = difference}
  <tr>
    <td class="small difference" colspan="6">
      Really takes about <strong>{formatMinutes(factor * minutes)}</strong>, {howMuch(factor)}, going by
      {runs > 0 ? formatCount(runs, 'reported run') : 'similar runs'}. {consequence(source)}
    </td>
  </tr>
{/if}

<style>
  th,
  td {
    padding-block: 3px;
  }
  td {
    padding-left: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  [type='checkbox'] {
    flex: none;
  }
  td :global(input) {
    width: 4.5rem;
    min-height: 1.625rem;
    padding-block: 0;
  }
  td :global(input:not(:hover, :focus)) {
    border-color: var(--line);
  }
  td :global(.edited) {
    background: var(--accent-soft);
    font-weight: 600;
  }
  .difference {
    padding: 0 var(--space-3) var(--space-2) var(--space-6);
    border-top: 0;
    white-space: normal;
  }
  .edits {
    width: 2rem;
    min-width: 2rem;
    padding-inline: 0 var(--space-1);
  }
</style>
