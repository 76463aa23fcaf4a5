<!-- @component A dialog that does one thing, once, and stays open with the reason if that fails. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Button from '../shared/Button.svelte'
  import Dialog from '../shared/Dialog.svelte'
  import { messageOf } from '../shared/message'
  import Notice from '../shared/Notice.svelte'

  interface Props {
    title: string
    confirm: string
    dismiss?: string
    danger?: boolean
    disabled?: boolean
    wide?: boolean
    /** `request` is the same on every attempt. */
    run: (request: string) => Promise<unknown>
    ondone?: () => void
    onclose: () => void
    children: Snippet
  }

  let {
    title,
    confirm,
    dismiss = 'Cancel',
    danger,
    disabled,
    wide,
    run,
    ondone,
    onclose,
    children,
  }: Props = $props()

  const request = crypto.randomUUID()
  let busy = $state(false)
  let error = $state<string>()

  async function onsubmit(): Promise<void> {
    if (busy || disabled) return
    busy = true
    const done = ondone ?? onclose
    await run(request).then(done, (failure) => (error = messageOf(failure)))
    busy = false
  }
</script>

<Dialog {title} {wide} {onclose} {onsubmit}>
  {@render children()}
  {#if error}<Notice tone="bad">{error}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={() => onclose()}>{dismiss}</Button>
    <Button type="submit" variant={danger ? 'danger' : 'primary'} {disabled}>
      {busy ? 'Working…' : confirm}
    </Button>
  {/snippet}
</Dialog>
