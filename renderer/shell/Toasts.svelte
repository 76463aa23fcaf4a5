<script lang="ts">
  import Button from '../shared/Button.svelte'
  import Icon from '../shared/Icon.svelte'
  import type { Toast } from '../window/window-shell.svelte'

  let { toasts, dismiss }: { toasts: Toast[]; dismiss: (toast: Toast) => void } = $props()

  function expire(toast: Toast): () => void {
    const seconds = toast.tone === 'bad' ? 30 : toast.action ? 10 : 5
    const timer = setTimeout(() => dismiss(toast), seconds * 1000)
    return () => clearTimeout(timer)
  }

  function act(toast: Toast): void {
    dismiss(toast)
    toast.action?.run()
  }

  /** Showing the popover afresh puts it above any dialog that has opened since. */
  function raise(region: HTMLElement): void {
    region.togglePopover(false)
    region.togglePopover(toasts.length >= 0)
  }
</script>

<div class="toasts no-print" popover="manual" aria-live="polite" {@attach raise}>
  {#each toasts as toast (toast)}
    {@const tone = toast.tone ?? 'good'}
    <div class="toast" role={tone === 'bad' ? 'alert' : 'status'} {@attach () => expire(toast)}>
      <span data-tone={tone}><Icon name={tone} size={18} /></span>
      <p>{toast.message}</p>
      {#if toast.action}<Button small onclick={() => act(toast)}>{toast.action.label}</Button>{/if}
      <Button variant="quiet" small icon="close" label="Dismiss" onclick={() => dismiss(toast)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    inset: auto 0 calc(var(--space-4) + var(--dock-height, 0rem));
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: fit-content;
    max-width: 38rem;
    margin: var(--space-2) auto 0;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
  }
  .toast :global(button) {
    pointer-events: auto;
  }
  span {
    display: flex;
    color: var(--tone);
  }
  p {
    overflow-wrap: anywhere;
  }
</style>
