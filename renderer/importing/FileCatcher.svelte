<!-- @component Takes files that are picked, dropped anywhere in the window, or pasted as files or cells. -->
<script lang="ts">
  import { PASTED_NAME } from './draft.svelte'

  let { onfiles }: { onfiles: (files: File[]) => void } = $props()

  let input: HTMLInputElement
  // Entering a child fires before leaving its parent, so only a count tells when the drag has left.
  let depth = $state(0)

  export function pick(): void {
    input.click()
  }

  const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false

  function picked(): void {
    onfiles([...(input.files ?? [])])
    input.value = ''
  }

  function drop(event: DragEvent): void {
    depth = 0
    if (!holdsFiles(event)) return
    event.preventDefault()
    onfiles([...(event.dataTransfer?.files ?? [])])
  }

  function paste({ target, clipboardData }: ClipboardEvent): void {
    if (target instanceof Element && target.closest('input:not([type=checkbox]), textarea, dialog')) return
    // Excel also puts a picture of the cells on the clipboard, so text that holds rows comes first.
    const text = clipboardData?.getData('text/plain') ?? ''
    const files = [...(clipboardData?.files ?? [])].filter(({ type }) => !type.startsWith('image/'))
    onfiles(files.length || !text.trim() ? files : [new File([text], PASTED_NAME)])
  }
</script>

<svelte:window
  ondragenter={(event) => holdsFiles(event) && depth++}
  ondragleave={(event) => holdsFiles(event) && (depth = Math.max(0, depth - 1))}
  ondragover={(event) => holdsFiles(event) && event.preventDefault()}
  ondrop={drop}
  onpaste={paste}
/>

<input
  bind:this={input}
  type="file"
  hidden
  multiple
  accept=".csv,.tsv,.txt,.gz,.xlsx,.xlsm,.xls,.ods"
  onchange={picked}
/>

{#if depth > 0}<div><strong>Drop to read the file</strong></div>{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-2);
    z-index: 5;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    color: var(--accent);
    font-size: var(--text-xl);
    pointer-events: none;
  }
</style>
