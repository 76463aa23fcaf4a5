<!-- @component Keeps the view of a desk on the clock fresh, as time passes too. -->
<script lang="ts">
  import { call } from '../../shared/client'
  import Loaded from '../../shared/Loaded.svelte'
  import { query } from '../../shared/query.svelte'
  import Desk from './Desk.svelte'

  /** Often enough for times that are shown to the minute. */
  const REFRESH_MS = 20_000

  const view = query(() => call('clock.view'))
  const runs = $derived(view.value?.controlled === false)

  $effect(() => {
    if (!runs) return undefined
    const timer = setInterval(() => document.hidden || view.refresh(), REFRESH_MS)
    return () => clearInterval(timer)
  })
</script>

<Loaded query={view}>
  {#snippet children(today)}<Desk view={today} />{/snippet}
</Loaded>
