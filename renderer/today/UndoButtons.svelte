<!-- @component The last action in words, and the buttons and keys that undo and redo. -->
<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { useShell } from '../shared/shell'
  import { historyKey } from './keys'
  import type { View } from './types'

  interface Props {
    view: Pick<View, 'undo' | 'redo' | 'revision'>
    send: (way: 'undo' | 'redo', input: { request: string; step: number }) => Promise<unknown>
  }
  let { view, send }: Props = $props()

  const shell = useShell()
  const last = $derived(view.redo ? `Undone: ${view.redo.what}` : (view.undo?.what ?? ''))

  // One request for each state of the day, so that a key pressed twice in haste steps once.
  const page = crypto.randomUUID()
  async function step(way: 'undo' | 'redo'): Promise<void> {
    const target = view[way]
    if (!target) return
    const request = `${page} ${way} ${view.revision}`
    await shell.attempt(() => send(way, { request, step: target.step }))
  }

  function onkeydown(event: KeyboardEvent): void {
    const way = historyKey(event)
    if (!way) return
    event.preventDefault()
    void step(way)
  }
</script>

<svelte:window {onkeydown} />

<p class="small muted truncate" role="status" aria-label="Last action" title={last}>{last}</p>
{#each ['undo', 'redo'] as const as way (way)}
  {@const name = way === 'undo' ? 'Undo' : 'Redo'}
  <Button
    variant="quiet"
    icon={way}
    label={name}
    title={view[way] ? `${name}: ${view[way].what}` : `Nothing to ${way}`}
    disabled={!view[way]}
    onclick={() => step(way)}
  />
{/each}

<style>
  p {
    max-width: var(--last-action-width, 24vw);
  }
</style>
