<script lang="ts">
  import type { Snippet } from 'svelte'
  import Icon from './Icon.svelte'
  import type { IconName } from './icons'
  import type { Tone } from './tone'

  let {
    tone = 'neutral',
    icon,
    children,
  }: { tone?: Tone | 'neutral'; icon?: IconName; children: Snippet } = $props()
</script>

<span data-tone={tone}>
  {#if icon}<Icon name={icon} size={13} />{/if}
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    padding: 1px var(--space-2);
    border-radius: 1rem;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-xs);
    font-weight: 500;
    white-space: nowrap;
  }
</style>
