<!-- @component Keeps the view of a desk without a clock fresh. -->
<script lang="ts">
  import { call } from '../../shared/client'
  import Loaded from '../../shared/Loaded.svelte'
  import { query } from '../../shared/query.svelte'
  import { laneFocus } from '../board/lane-focus.svelte'
  import { keepSameLanes } from '../board/same-lanes'
  import AllocationDesk from './AllocationDesk.svelte'
  import type { Lane } from '../../today/types'

  let lanes: Lane[] = []
  const view = query(async () => {
    const today = await call('today.view', { focus: { ...laneFocus } })
    lanes = keepSameLanes(lanes, today.lanes)
    return { ...today, lanes }
  })

  // A large day's bound is worked out in the background, one at a time, whenever the day is still.
  let settling = $state(false)
  let failedAt: number | undefined
  $effect(() => {
    const shown = view.value
    if (!shown || shown.settled || settling || shown.revision === failedAt) return undefined
    const timer = setTimeout(async () => {
      settling = true
      await call('today.settle').catch(() => (failedAt = shown.revision))
      view.refresh()
      settling = false
    }, 600)
    return () => clearTimeout(timer)
  })
</script>

<Loaded query={view}>
  {#snippet children(today)}<AllocationDesk view={today} />{/snippet}
</Loaded>
