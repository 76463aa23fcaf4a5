<!-- @component Shows a query's answer, or its loading or error state. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte'
  import Button from './Button.svelte'
  import EmptyState from './EmptyState.svelte'
  import Loading from './Loading.svelte'
  import type { Query } from './query.svelte'

  let { query, children }: { query: Query<Value>; children: Snippet<[Value]> } = $props()
</script>

{#if query.error !== undefined}
  <EmptyState icon="warn" tone="bad" title="This could not be loaded" text={query.error}>
    <Button onclick={query.refresh}>Try again</Button>
  </EmptyState>
{:else if query.value === undefined}
  <Loading />
{:else}
  {@render children(query.value)}
{/if}
