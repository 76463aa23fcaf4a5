<script lang="ts">
  import Badge from '../shared/Badge.svelte'
  import type { OrderAtRisk, Outcome } from './types'
  import { punctuality } from './wording'

  let { outcome, due, risk }: { outcome: Outcome; due?: number; risk?: OrderAtRisk['risk'] } = $props()

  const standing = $derived(punctuality(outcome, due, risk))
</script>

{#if standing}
  <Badge tone={standing.tone} icon={standing.tone === 'good' ? 'check' : 'warn'}>{standing.text}</Badge>
{/if}
