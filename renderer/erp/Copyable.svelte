<!-- @component Text that is to be pasted elsewhere. Focus selects all of it. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  let { label, text, children }: { label: string; text: string; children?: Snippet } = $props()
</script>

<div class="row">
  <label>
    <span class="small">{label}</span>
    <input readonly value={text} title={text} onfocus={({ currentTarget }) => currentTarget.select()} />
  </label>
  {@render children?.()}
</div>

<style>
  label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    font-weight: 500;
  }
  input {
    flex: 1;
    border-color: var(--line);
    background: var(--sunken);
    font:
      var(--text-sm) ui-monospace,
      monospace;
    text-overflow: ellipsis;
  }
</style>
