<script lang="ts">
  import Icon from './Icon.svelte'
  import type { IconName } from './icons'

  interface Props {
    icon: IconName
    label: string
    title?: string
    keys?: string
    /** Given for one of several choices. */
    checked?: boolean
    disabled?: boolean
    onclick: () => void
  }

  let { icon, label, title, keys, checked, disabled, onclick }: Props = $props()
</script>

<button
  type="button"
  role={checked === undefined ? 'menuitem' : 'menuitemradio'}
  aria-checked={checked}
  tabindex="-1"
  {title}
  {disabled}
  onclick={() => onclick()}
>
  <Icon name={icon} />
  <span class="label truncate">{label}</span>
  {#if keys}<span class="muted small" aria-hidden="true">{keys}</span>{/if}
  {#if checked}<Icon name="check" />{/if}
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:enabled:hover,
  button:focus-visible {
    background: var(--accent-soft);
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  .label {
    flex: 1;
  }
</style>
