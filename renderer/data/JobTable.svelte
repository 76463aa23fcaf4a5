<!-- @component Jobs as they are understood. A column shows only if some job fills it. -->
<script lang="ts">
  import type { JobLine } from '../../main/planner/data/job-lines'
  import { capitalised, formatDay } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'
  import { formatClock, formatExact } from './figures'

  let { label, lines }: { label: string; lines: JobLine[] } = $props()

  const { words } = useShell()
  const given = <Value,>(value: Value | undefined, format: (value: Value) => string): string =>
    value === undefined ? '' : format(value)
  const COLUMNS: { header: string; number?: boolean; text: (line: JobLine) => string | undefined }[] = [
    { header: 'day', text: ({ day }) => given(day, (label) => formatDay(label, 'short')) },
    { header: 'start', number: true, text: ({ start }) => given(start, formatClock) },
    { header: words.job, text: ({ id }) => id },
    { header: 'type', text: ({ type }) => type },
    { header: 'quantity', number: true, text: ({ quantity }) => given(quantity, formatExact) },
    {
      header: { shop: 'done on', network: 'route', share: 'given to' }[words.kind],
      text: ({ route }) => route,
    },
    { header: words.amount, number: true, text: ({ amount }) => given(amount, words.formatAmount) },
    { header: `possible ${words.options}`, text: optionsOf },
  ]
  const columns = $derived(COLUMNS.filter(({ text }) => lines.some(text)))

  function optionsOf({ options }: JobLine): string {
    const { shown = [], count = 0 } = options ?? {}
    const parts = shown.map(({ name, amount }) => `${name}: ${words.formatAmount(amount)}`)
    return [...parts, ...(count > shown.length ? [`${count - shown.length} more`] : [])].join('  ·  ')
  }
</script>

<Table {label}>
  <thead>
    <tr>
      {#each columns as { header, number } (header)}<th class:number>{capitalised(header)}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each lines as line, index (index)}
      <tr>
        {#each columns as { header, number, text } (header)}<td
            class:number
            class:name={!number && text !== optionsOf}
            title={number ? undefined : text(line)}
          >
            {text(line)}
          </td>{/each}
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  th,
  td {
    padding-inline: var(--space-2);
    white-space: pre;
  }
  .name {
    max-width: 10rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
