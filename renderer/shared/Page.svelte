<!-- @component A screen's frame. With `fill` it takes the window's height, and its parts scroll instead. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    title: string
    hint?: string
    fill?: boolean
    /** Controls that belong with the hint. */
    beside?: Snippet
    actions?: Snippet
    children: Snippet
  }

  let { title, hint, fill = false, beside, actions, children }: Props = $props()
</script>

<div class="page" class:fill>
  <header class="no-print">
    <h1>{title}</h1>
    <div class="about">
      <p class="muted small">{hint}</p>
      {@render beside?.()}
    </div>
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </header>
  {@render children()}
</div>

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    max-width: 140rem;
    margin: 0 auto;
    padding: var(--space-3) var(--space-5) var(--space-4);
  }
  @media screen {
    .fill {
      height: 100%;
    }
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    min-height: var(--control-height);
  }
  .about {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-2);
  }

  p {
    padding-top: 0.2rem;
  }
</style>
