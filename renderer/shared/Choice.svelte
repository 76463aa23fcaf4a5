<!-- @component One of several options, each with a sentence that explains it. -->
<script lang="ts" generics="Value">
  interface Props {
    name: string
    value: Value
    group: Value
    label: string
    hint?: string
  }

  let { name, value, group = $bindable(), label, hint }: Props = $props()
</script>

<label>
  <input type="radio" {name} checked={group === value} onchange={() => (group = value)} />
  <span class="name">{label}</span>
  {#if hint}<span class="hint muted">{hint}</span>{/if}
</label>

<style>
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 0 var(--space-2);
    margin-top: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .name {
    font-weight: 500;
  }
  .hint {
    grid-column: 2;
    font-size: var(--text-xs);
  }
</style>
