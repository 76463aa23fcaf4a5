<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import Icon from './Icon.svelte'
  import type { IconName } from './icons'

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'quiet' | 'danger'
    small?: boolean
    icon?: IconName
    /** Names a button that shows only its icon. */
    label?: string
    /** The key that does the same, shown as a hint. */
    key?: string
  }

  let { variant = 'secondary', small = false, icon, label, key, children, ...rest }: Props = $props()
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  class={[variant, { small, bare: !children }]}
>
  {#if icon}<Icon name={icon} />{/if}
  {@render children?.()}
  {#if key}<kbd aria-hidden="true">{key}</kbd>{/if}
</button>

<style>
  button {
    --height: var(--control-height);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4rem;
    height: var(--height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .small {
    --height: 1.625rem;
    padding: 0 var(--space-2);
  }
  .bare {
    width: var(--height);
    padding: 0;
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .secondary,
  .danger {
    border-color: color-mix(in srgb, var(--line-strong) 55%, var(--line));
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .danger {
    color: var(--bad);
  }
  button:enabled:hover {
    background: var(--sunken);
  }
  .primary:enabled:hover {
    background: var(--accent-hover);
  }
  .danger:enabled:hover {
    background: var(--bad-soft);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
</style>
