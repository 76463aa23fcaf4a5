<!-- @component Says why a file does not suit this workspace, and offers the way on. -->
<script lang="ts">
  import type { Obstacle } from '../../main/planner/importing/plan-import'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import Notice from '../shared/Notice.svelte'

  import { useShell } from '../shared/shell'

  let { obstacle }: { obstacle: Obstacle } = $props()

  const shell = useShell()

  const kind = $derived(obstacle === 'needs-network' ? 'network' : 'shop')

  const start = (): unknown => shell.attempt(() => call('workspace.create', { kind, name: `My ${kind}` }))
</script>

{#if obstacle === 'needs-links'}
  <Notice tone="warn" title="Import the links first">
    <p class="small">
      These requests need a network to go over. Choose the file that lists its links (from, to, bandwidth),
      then this one again.
    </p>
  </Notice>
{:else}
  <Notice tone="warn" title="This file belongs in a {kind} workspace">
    <p class="small">
      This one is a {shell.words.workspace}. If the layout is wrong, change it on the left.
    </p>
    {#snippet actions()}
      <Button onclick={start}>Continue in a new {kind}</Button>
    {/snippet}
  </Notice>
{/if}
