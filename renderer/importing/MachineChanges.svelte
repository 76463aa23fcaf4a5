<script lang="ts">
  import type { MachineChange } from '../../main/planner/data/machine-rows'
  import { formatExact } from '../data/figures'
  import { backlogWord } from '../data/wording'
  import Badge from '../shared/Badge.svelte'
  import { capitalised } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'

  let { changes }: { changes: MachineChange[] } = $props()

  const { words } = useShell()
  const someKnown = $derived(changes.some(({ before }) => before))
  const links = $derived(changes.some(({ after }) => after.ends))
</script>

{#snippet figure(was: number | undefined, now: number | undefined, format: (value: number) => string)}
  <td class="number">
    {#if was !== undefined && was !== now}<span class="muted">{format(was)} →</span>{/if}
    {now === undefined ? '–' : format(now)}
  </td>
{/snippet}

<Table label="The {words.machines}, as understood">
  <thead>
    <tr>
      <th>{capitalised(words.machine)}</th>
      <th class="number">{capitalised(words.capacity)}</th>
      <th class="number">{links ? 'Length' : capitalised(backlogWord(words))}</th>
    </tr>
  </thead>
  <tbody>
    {#each changes as { before, after }, index (index)}
      <tr>
        <th scope="row">
          {after.name}
          {#if !before && someKnown}<Badge tone="info">New</Badge>{:else if before?.retired}<Badge>
              Retired
            </Badge>{/if}
        </th>
        {@render figure(before?.capacity, after.capacity, formatExact)}
        {#if links}{@render figure(before?.ends?.length, after.ends?.length, formatExact)}
        {:else}{@render figure(before?.backlog, after.backlog, words.formatAmount)}{/if}
      </tr>
    {/each}
  </tbody>
</Table>
