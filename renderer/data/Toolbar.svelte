<!-- @component A search box, a line about the list below, and its buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    search: string
    note?: string
    children?: Snippet
  }

  let { label, search = $bindable(), note, children }: Props = $props()
</script>

<div class="row">
  <input type="search" aria-label={label} placeholder={label} bind:value={search} />
  <p class="muted small truncate">{note}</p>
  {@render children?.()}
</div>

<style>
  div {
    flex: none;
    flex-wrap: nowrap;
  }
  input {
    flex: none;
    width: 13rem;
  }
  p {
    flex: 1;
    padding-left: var(--space-1);
  }
</style>
