<script lang="ts">
  import Button from '../../shared/Button.svelte'
  import { formatDay } from '../../shared/format'
  import Notice from '../../shared/Notice.svelte'
  import { useShell } from '../../shared/shell'
  import { policyName } from '../../shared/words'
  import type { View } from '../../today/types'

  let { view, onclose }: { view: View; onclose: () => void } = $props()

  const shell = useShell()
  let seenModel = $state<number>()
</script>

{#if view.overnight}
  <Notice tone="warn">
    {formatDay(view.date)} is still open, so new {shell.words.jobs} count towards it.
    {#snippet actions()}<Button small onclick={() => onclose()}>Close that day</Button>{/snippet}
  </Notice>
{/if}
{#if view.model === null}
  <Notice>
    No model yet, so {shell.words.jobs} go by a plain rule:
    {policyName('earliest-finish', shell.words).toLowerCase()}.
    {#snippet actions()}<Button small onclick={() => shell.go('training')}>Train a model</Button>{/snippet}
  </Notice>
{:else if view.modelChanged && seenModel !== view.model}
  <Notice>
    Model {view.model} took over during this day. Earlier {shell.words.jobs} stay where they are.
    {#snippet actions()}
      <Button small onclick={() => (seenModel = view.model ?? undefined)}>Got it</Button>
    {/snippet}
  </Notice>
{/if}
