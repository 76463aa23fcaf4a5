<script lang="ts">
  import type { DayView } from '../../main/planner/data/day-views'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import Dialog from '../shared/Dialog.svelte'
  import { formatCount, formatDay } from '../shared/format'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import JobTable from './JobTable.svelte'
  import { PAGE_SIZE } from './listing.svelte'
  import Pager from './Pager.svelte'

  let { day, onclose }: { day: DayView; onclose: () => void } = $props()

  const { words } = useShell()
  let page = $state(0)
  const lines = query(() =>
    call('data.dayLines', { label: day.label, first: page * PAGE_SIZE, count: PAGE_SIZE }),
  )
</script>

<Dialog
  title="{formatDay(day.label)}: {formatCount(day.jobs, words.job, words.jobs)}"
  wide="to-fit"
  {onclose}
>
  <Loaded query={lines}>
    {#snippet children(shown)}<JobTable label="The day's {words.jobs}" lines={shown} />{/snippet}
  </Loaded>
  {#snippet actions()}
    <Pager bind:page total={day.jobs} />
    <Button onclick={() => onclose()}>Close</Button>
  {/snippet}
</Dialog>
