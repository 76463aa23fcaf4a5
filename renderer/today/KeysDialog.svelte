<script lang="ts">
  import Dialog from '../shared/Dialog.svelte'

  /** Each of `keys` is the keys and their meaning. With `wide` they stand in two columns. */
  let { keys, wide = false, onclose }: { keys: string[][]; wide?: boolean; onclose: () => void } = $props()
</script>

<Dialog title="Keyboard shortcuts" {wide} {onclose}>
  <dl class="small" class:wide>
    {#each keys as [key, meaning] (key)}
      <dt>
        {#each key.split(', ') as part (part)}<kbd>{part}</kbd>{/each}
      </dt>
      <dd>{meaning}</dd>
    {/each}
  </dl>
  <p class="muted small">Letters work when you are not typing in a field. On a Mac, use ⌘ for Ctrl.</p>
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-2) var(--space-4);
  }
  .wide {
    grid-template-columns: auto 1fr auto 1fr;
  }

  kbd {
    margin-right: var(--space-1);
  }
</style>
