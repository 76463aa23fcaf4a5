<!-- @component A modal dialog, open for as long as it is mounted. With `onsubmit`, Enter confirms it. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Button from './Button.svelte'

  interface Props {
    title: string
    /** With 'to-fit' it grows further for a table of many columns. */
    wide?: boolean | 'to-fit'
    onclose: () => void
    onsubmit?: () => void
    children: Snippet
    actions?: Snippet
  }

  let { title, wide = false, onclose, onsubmit, children, actions }: Props = $props()

  const id = $props.id()

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement
    dialog.showModal()
    // Removing an open dialog does not give the focus back, as closing it would.
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus())
  }

  /** Esc sends "cancel" at once, and "close" only with the next frame, by when more keys may have been pressed. */
  function dismiss({ target, currentTarget }: Event & { currentTarget: HTMLDialogElement }): void {
    // A file picker inside the dialog sends "cancel" too.
    if (target === currentTarget && currentTarget.isConnected) onclose()
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onsubmit?.()
  }
</script>

<dialog
  class:wide
  class:to-fit={wide === 'to-fit'}
  aria-labelledby={id}
  oncancel={dismiss}
  onclose={dismiss}
  {@attach show}
>
  <form onsubmit={submit}>
    <h2 {id}>{title}</h2>
    <div class="body stack">{@render children()}</div>
    {#if actions}<div class="actions row">{@render actions()}</div>{/if}
    <span class="dismiss">
      <Button variant="quiet" small icon="close" label="Dismiss" onclick={() => onclose()} />
    </span>
  </form>
</dialog>

<style>
  dialog {
    width: 30rem;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow-raised);
  }
  .wide {
    width: 48rem;
  }
  .to-fit {
    width: fit-content;
    min-width: 48rem;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 4rem);
  }
  h2 {
    padding: var(--space-4) 3rem var(--space-2) var(--space-5);
    overflow-wrap: anywhere;
  }
  .body {
    padding: var(--space-1) var(--space-5) var(--space-5);
    overflow: auto;
  }
  .actions {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--line);
  }
  .dismiss {
    position: absolute;
    top: var(--space-4);
    right: var(--space-4);
  }
</style>
