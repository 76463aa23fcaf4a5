<!-- @component A wide pane and a narrow one beside it, which fill the tab and scroll by themselves. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  let { children }: { children: Snippet } = $props()
</script>

<div>{@render children()}</div>

<style>
  div {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 22rem;
    gap: var(--space-5);
    min-height: 0;
  }
</style>
