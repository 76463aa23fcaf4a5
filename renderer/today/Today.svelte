<script lang="ts">
  import { call } from '../shared/client'
  import Loaded from '../shared/Loaded.svelte'
  import { query } from '../shared/query.svelte'
  import Desk from './Desk.svelte'

  const view = query(() => call('today.view'))

  // A large day's bound is worked out in the background, one at a time, whenever the day is still.
  let tightening = $state(false)
  let failedAt: number | undefined
  $effect(() => {
    const shown = view.value
    if (!shown || shown.bound.tight || tightening || shown.revision === failedAt) return undefined
    const timer = setTimeout(async () => {
      tightening = true
      await call('today.tighten').catch(() => (failedAt = shown.revision))
      view.refresh()
      tightening = false
    }, 600)
    return () => clearTimeout(timer)
  })
</script>

<Loaded query={view}>
  {#snippet children(today)}<Desk view={today} />{/snippet}
</Loaded>
