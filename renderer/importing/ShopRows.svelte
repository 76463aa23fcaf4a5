<!-- @component The rows of a file of shifts or changeovers, as understood. -->
<script lang="ts">
  import { weekdaysText } from '../../core/words/shift-words'
  import type { ShopRows } from '../../main/planner/data/shop/tables'
  import { formatExactAmount } from '../data/figures'
  import { hoursText } from '../data/shift-wording'
  import { formatDay } from '../shared/format'
  import { useShell } from '../shared/shell'
  import Table from '../shared/Table.svelte'

  let { shown }: { shown: ShopRows } = $props()

  const { words } = useShell()
  const heads = $derived(
    shown.table === 'shifts' ? ['Machine', 'Days', 'Hours'] : ['Machine', 'From', 'To', 'Takes'],
  )
  const lines = $derived(
    shown.table === 'shifts'
      ? shown.rows.map(({ machine = 'All', days, hours }) => [
          machine,
          typeof days === 'string' ? formatDay(days) : weekdaysText(days),
          hoursText(hours ? [hours] : []),
        ])
      : shown.rows.map(({ machine = 'Any', from = 'Any', to = 'Any', minutes }) => [
          machine,
          from,
          to,
          formatExactAmount(minutes, words),
        ]),
  )
</script>

<Table label="The first rows, as understood">
  <thead>
    <tr>
      {#each heads as head (head)}<th>{head}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each lines as cells, row (row)}<tr>
        {#each cells as cell, column (column)}<td>{cell}</td>{/each}
      </tr>{/each}
  </tbody>
</Table>
