<!-- @component Says why a file does not suit this workspace, and offers the way on. -->
<script lang="ts">
  import type { Obstacle } from '../../main/planner/importing/plan-import'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'

  let { obstacle }: { obstacle: Obstacle } = $props()

  const shell = useShell()
  const workspace = query(() => call('workspace.state'))
  const kind = $derived(obstacle === 'needs-network' ? 'network' : 'shop')
  const empty = $derived(workspace.value?.open?.empty)

  function move(): void {
    void shell.attempt(async () => {
      if (empty) await call('workspace.setKind', { kind })
      else await call('workspace.create', { kind, name: `My ${kind}` })
    })
  }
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
      This workspace is a {shell.words.workspace}. If the layout was guessed wrongly, change it on the left.
    </p>
    {#snippet actions()}
      {#if empty !== undefined}<Button onclick={move}>
          {empty ? `Make this a ${kind}` : `Start a new ${kind}`}
        </Button>{/if}
    {/snippet}
  </Notice>
{/if}
