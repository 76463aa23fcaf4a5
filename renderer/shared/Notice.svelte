<script lang="ts">
  import type { Snippet } from 'svelte'
  import Icon from './Icon.svelte'
  import type { Tone } from './tone'

  interface Props {
    tone?: Tone
    title?: string
    children?: Snippet
    actions?: Snippet
  }

  let { tone = 'info', title, children, actions }: Props = $props()
</script>

<div class="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
  <span class="icon"><Icon name={tone} size={18} /></span>
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {@render children?.()}
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    display: flex;
    flex: none;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    border-radius: var(--radius);
    background: var(--tone-soft);
  }
  .icon {
    display: flex;
    padding-top: 1px;
    color: var(--tone);
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  strong {
    display: block;
  }
  .notice:has(.row) {
    align-items: center;
  }
</style>
