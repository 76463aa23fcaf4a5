<script lang="ts">
  import Badge from '../shared/Badge.svelte'
  import type { JobStatus, Outcome } from './types'
  import { punctuality } from './wording'

  let { outcome, due }: { outcome: Outcome & { status?: JobStatus }; due?: number } = $props()

  const standing = $derived(punctuality(outcome, due))
</script>

{#if standing}
  <Badge tone={standing.tone} icon={standing.tone === 'good' ? 'check' : 'warn'}>{standing.text}</Badge>
{/if}
