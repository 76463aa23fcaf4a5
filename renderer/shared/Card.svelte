<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    title?: string
    /** A sentence under the title that says what the card shows. */
    hint?: string
    actions?: Snippet
    children: Snippet
  }

  let { title, hint, actions, children }: Props = $props()
</script>

<section class="stack" aria-label={title}>
  {#if title}
    <header>
      <div>
        <h2>{title}</h2>
        {#if hint}<p class="muted small">{hint}</p>{/if}
      </div>
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </header>
  {/if}
  {@render children()}
</section>

<style>
  section {
    padding: var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  header {
    display: flex;
    align-items: flex-start;
    justify-content: space-between;
    gap: var(--space-4);
  }
  .row {
    flex: none;
  }
</style>
