<!-- @component Centres a screen that has one thing to say. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  let { children }: { children: Snippet } = $props()
</script>

<div>{@render children()}</div>

<style>
  div {
    display: grid;
    place-content: center;
    min-height: 100%;
    padding: var(--space-5) var(--space-5) 3rem;
  }
</style>
