<script lang="ts">
  import Badge from '../shared/Badge.svelte'
  import type { JobStatus, Outcome } from './types'
  import { punctuality } from './wording'

  interface Props {
    outcome: Outcome & { status?: JobStatus }
    due?: number
    /** The order's time stands next to it, and says already whether it is the likely one. */
    isBesideTime?: boolean
  }
  let { outcome, due, isBesideTime = false }: Props = $props()

  const standing = $derived(punctuality(outcome, due, isBesideTime))
</script>

{#if standing}
  <Badge tone={standing.tone} icon={standing.tone === 'good' ? 'check' : 'warn'}>{standing.text}</Badge>
{/if}
