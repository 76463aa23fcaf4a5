<!-- @component Says why there is nothing to show. Its children are the buttons that change that. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Icon from './Icon.svelte'
  import type { IconName } from './icons'
  import type { Tone } from './tone'

  interface Props {
    icon?: IconName
    tone?: Tone | 'neutral'
    title: string
    text?: string
    children?: Snippet
  }

  let { icon = 'info', tone = 'neutral', title, text, children }: Props = $props()
</script>

<div class="empty">
  <span data-tone={tone}><Icon name={icon} size={22} /></span>
  <h2>{title}</h2>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    padding: var(--space-6) var(--space-4);
    text-align: center;
  }
  span {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
  }
  p {
    max-width: 30rem;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }
  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
