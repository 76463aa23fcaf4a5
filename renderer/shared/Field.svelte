<!-- @component A label, hint and error round one native input, select or textarea. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  let { label, hint, error, children }: { label: string; hint?: string; error?: string; children: Snippet } =
    $props()

  const id = $props.id()

  function describeControl(field: HTMLElement): void {
    const control = field.querySelector('input, select, textarea')
    if (!control) return
    control.id = id
    control.setAttribute('aria-describedby', `${id}-note`)
    control.setAttribute('aria-invalid', String(Boolean(error)))
  }
</script>

<div class="field" {@attach describeControl}>
  <label for={id}>{label}</label>
  {@render children()}
  <p id="{id}-note" class:error hidden={!error && !hint} aria-live="polite">{error || hint}</p>
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  label {
    font-size: var(--text-sm);
    font-weight: 500;
  }
  p {
    color: var(--muted);
    font-size: var(--text-xs);
  }
  .error {
    color: var(--bad);
  }
</style>
