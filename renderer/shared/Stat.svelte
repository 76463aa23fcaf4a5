<!-- @component One headline figure. -->
<script lang="ts">
  let { label, value, note }: { label: string; value: string; note?: string } = $props()
</script>

<div role="group" aria-label={label}>
  <p class="muted small">{label}</p>
  <p class="value">{value}</p>
  {#if note}<p class="note muted">{note}</p>{/if}
</div>

<style>
  div {
    min-width: 0;
  }
  .value {
    font-size: var(--text-xl);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    letter-spacing: -0.02em;
    line-height: 1.3;
    white-space: nowrap;
  }
  .note {
    font-size: var(--text-xs);
  }
</style>
