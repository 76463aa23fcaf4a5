<script lang="ts">
  import { onMount } from 'svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import Loaded from '../shared/Loaded.svelte'
  import Page from '../shared/Page.svelte'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import ApiCard from './ApiCard.svelte'
  import PublishCard from './PublishCard.svelte'
  import WatchCard from './WatchCard.svelte'

  /** Publishing tells no page, since it follows every change. */
  const REFRESH_MS = 3000

  const shell = useShell()
  const status = query(() => call('erp.status'))

  onMount(() => {
    const timer = setInterval(status.refresh, REFRESH_MS)
    return () => clearInterval(timer)
  })
</script>

<Page title="ERP" hint="Orders in and the plan out, by folder or by API. Each is off until you switch it on.">
  {#if shell.words.kind !== 'shop'}
    <EmptyState
      icon="erp"
      title="Only a shop can be connected"
      text="Open a shop workspace to watch a folder, publish its plan or use the API."
    />
  {:else}
    <Loaded query={status}>
      {#snippet children({ watch, publish, api, canPickFolders })}
        <div class="columns">
          <WatchCard {watch} {canPickFolders} />
          <div class="stack">
            <PublishCard {publish} {canPickFolders} />
            <ApiCard {api} />
          </div>
        </div>
      {/snippet}
    </Loaded>
  {/if}
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
    align-items: start;
    gap: var(--space-3);
  }
</style>
