<!-- @component Styles and scrolls a native table's rows. Give figures the class "number". -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  let { label, maxHeight, children }: { label: string; maxHeight?: string; children: Snippet } = $props()
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div role="group" aria-label={label} tabindex="0" style:max-height={maxHeight}>
  <table aria-label={label}>{@render children()}</table>
</div>

<style>
  div {
    position: relative;
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
    text-align: left;
  }
  table :global(:where(th, td)) {
    padding: 0.4rem var(--space-3);
  }
  table :global(:where(th)) {
    font-weight: 500;
  }
  table :global(:where(thead th, thead td)) {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--sunken);
    color: var(--muted);
    white-space: nowrap;
  }
  table :global(:where(tbody, tfoot) :where(th, td)) {
    border-top: 1px solid var(--line);
  }
  table :global(:where(tbody tr:hover)) {
    background: color-mix(in srgb, var(--sunken) 50%, transparent);
  }
</style>
