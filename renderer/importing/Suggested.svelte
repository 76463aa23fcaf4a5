<!-- @component Offers the shifts and changeovers that the imported logs suggest and that the shop does not have. -->
<script lang="ts">
  import { changeoverText } from '../data/changeover-wording'
  import { announceEdit } from '../data/shop-edit'
  import { weekText } from '../data/shift-wording'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import { capitalised, formatCount, formatMinutes } from '../shared/format'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'

  const CHANGEOVERS_SHOWN = 3

  const shell = useShell()
  const shiftsView = query(() => call('data.shifts'))
  const changeoversView = query(() => call('data.changeovers'))
  const shifts = $derived(shiftsView.value?.suggested ?? [])
  const changeovers = $derived(changeoversView.value?.suggested ?? [])

  const takeShifts = (): unknown =>
    shell.attempt(() =>
      announceEdit(shell, call('data.setWeek', { shifts }), 'These are now the usual week.'),
    )
  const takeChangeovers = (): unknown =>
    shell.attempt(() =>
      announceEdit(shell, call('data.takeSuggestedChangeovers'), 'The changeovers are in the table.'),
    )
</script>

{#if shifts.length}
  <Notice title="The log suggests shifts">
    <p class="small">{weekText(shifts)}. Without shifts, a plan has the machines working at all hours.</p>
    {#snippet actions()}<Button onclick={takeShifts}>Use these shifts</Button>{/snippet}
  </Notice>
{/if}
{#if changeovers.length}
  <Notice title="The log suggests {formatCount(changeovers.length, 'changeover')}">
    {#each changeovers.slice(0, CHANGEOVERS_SHOWN) as row (row)}
      <p class="small">{capitalised(changeoverText(row))}: {formatMinutes(row.minutes)}</p>
    {/each}
    {#if changeovers.length > CHANGEOVERS_SHOWN}<p class="muted small">
        The Data screen lists the others.
      </p>{/if}
    {#snippet actions()}<Button onclick={takeChangeovers}>Use these changeovers</Button>{/snippet}
  </Notice>
{/if}
