<!-- @component A button of the top bar, with the menu that drops from it. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    side: 'left' | 'right'
    button: Snippet
    children: Snippet
  }

  let { label, side, button, children }: Props = $props()

  const id = $props.id()
  let menu: HTMLElement
  let open = $state(false)

  function items(): HTMLElement[] {
    return [...menu.querySelectorAll<HTMLElement>('button:enabled')]
  }

  function toggled({ newState }: ToggleEvent): void {
    open = newState === 'open'
    if (open) items()[0]?.focus()
  }

  function step(event: KeyboardEvent): void {
    // The screen behind has keys of its own.
    event.stopPropagation()
    if (event.key === 'Tab') menu.hidePopover()
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    const all = items()
    const next = all.indexOf(event.target as HTMLElement) + (event.key === 'ArrowDown' ? 1 : -1)
    all.at(next % all.length)?.focus()
  }
</script>

<button
  type="button"
  popovertarget={id}
  aria-label={label}
  title={label}
  aria-haspopup="menu"
  aria-expanded={open}
>
  {@render button()}
</button>
<div
  {id}
  bind:this={menu}
  class={side}
  popover="auto"
  role="menu"
  aria-label={label}
  tabindex="-1"
  ontoggle={toggled}
  onkeydown={step}
  onclickcapture={() => menu.hidePopover()}
>
  {@render children()}
</div>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-width: var(--control-height);
    height: 2.25rem;
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
  }
  button:hover,
  [aria-expanded='true'] {
    background: var(--sunken);
  }
  div {
    inset: 2.875rem auto auto var(--space-4);
    width: 20rem;
    max-height: calc(100vh - 4rem);
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow-raised);
  }
  .right {
    inset: 2.875rem var(--space-4) auto auto;
    width: 14rem;
  }
  div :global(hr) {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
