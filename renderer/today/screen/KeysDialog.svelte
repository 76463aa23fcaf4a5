<script lang="ts">
  import Dialog from '../../shared/Dialog.svelte'
  import { useShell } from '../../shared/shell'

  let { onclose }: { onclose: () => void } = $props()

  const { job, machine, machines, option, kind } = useShell().words
  const keys = [
    ['N', `Enter a new ${job}`],
    ['Q', 'Go to the recommendation'],
    ['Enter', 'Accept it'],
    ['1 – 9, ↑ ↓', `Pick another ${option}; type a reason if you like, then Enter`],
    ['Esc', 'Go back, or leave a field'],
    ['Ctrl+Enter', 'Assign the whole queue'],
    ['Ctrl+V', 'Paste rows into the queue'],
    ['O', 'Load a file into the queue'],
    ['L', `Go to the ${machines}; ↑ ↓ choose one, and Enter opens it`],
    ...(kind === 'shop' ? [['D', `Mark that ${machine}'s next ${job} as done`]] : []),
    ['F', `Find a ${machine} or ${job}`],
    ['Ctrl+Z, Ctrl+Y', 'Undo, redo'],
    ['G', 'Show the fallback'],
    ['E', 'Export'],
    ['C', 'Close the day'],
  ]
</script>

<Dialog title="Keyboard shortcuts" {onclose}>
  <dl class="small">
    {#each keys as [key, meaning] (key)}
      <dt>
        {#each key.split(', ') as part (part)}<kbd>{part}</kbd>{/each}
      </dt>
      <dd>{meaning}</dd>
    {/each}
  </dl>
  <p class="muted small">Letters work when you are not typing in a field. On a Mac, use ⌘ for Ctrl.</p>
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-2) var(--space-4);
  }
  kbd {
    margin-right: var(--space-1);
  }
</style>
