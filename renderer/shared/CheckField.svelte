<script lang="ts">
  let { label, hint, checked = $bindable() }: { label: string; hint: string; checked: boolean } = $props()

  const id = $props.id()
</script>

<div>
  <input {id} type="checkbox" aria-describedby="{id}-hint" bind:checked />
  <label for={id}>{label}</label>
  <p id="{id}-hint" class="muted">
    {hint}
  </p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 0 var(--space-2);
  }
  label {
    font-weight: 500;
  }
  p {
    grid-column: 2;
    font-size: var(--text-xs);
  }
</style>
