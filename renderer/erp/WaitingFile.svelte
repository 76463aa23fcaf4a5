<!-- @component A file of which nothing has been taken in, with what a person can do about it. -->
<script lang="ts">
  import type { ErpStatus } from '../../main/planner/erp/service/status'
  import { ImportDraft } from '../importing/draft.svelte'
  import { keepDraft } from '../importing/kept-draft'
  import Button from '../shared/Button.svelte'
  import { call, type CallInput } from '../shared/client'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'

  let { file }: { file: ErpStatus['watch']['waiting'][number] } = $props()

  const shell = useShell()
  const { name, reason, message, question } = $derived(file)
  let busy = $state(false)

  async function settle(work: () => Promise<void>): Promise<void> {
    if (busy) return
    busy = true
    await shell.attempt(work)
    busy = false
  }

  const rule = (ruling: CallInput<'erp.rule'>['ruling']): Promise<void> =>
    settle(() => call('erp.rule', { name, ruling }))

  async function openInImport(): Promise<void> {
    keepDraft(new ImportDraft(name, { upload: await call('erp.uploadFile', { name }) }))
    shell.go('import')
  }
</script>

<div role="group" aria-label="{name} waits" aria-busy={busy}>
  <Notice tone="warn" title="{name} waits for you">
    <p>{message}</p>
    <div class="row">
      {#each question?.answers ?? [] as { value, label } (value)}
        <Button small onclick={() => settle(() => call('erp.answer', { name, value }))}>{label}</Button>
      {/each}
      {#if reason === 'bad-rows'}
        <Button small onclick={() => rule('skipBadRows')}>Read it without those rows</Button>
      {:else if reason === 'cut-short'}
        <Button small onclick={() => rule('asItIs')}>Read it as it is</Button>
      {/if}
      <Button
        small
        variant={reason === 'unknown-types' ? 'secondary' : 'quiet'}
        onclick={() => settle(openInImport)}
      >
        {reason === 'unknown-types' ? 'Give the times' : 'Open in Import'}
      </Button>
      <Button small variant="quiet" onclick={() => rule('ignore')}>Ignore until it changes</Button>
    </div>
  </Notice>
</div>

<style>
  [role='group'] {
    overflow-wrap: anywhere;
  }
  .row {
    margin-top: var(--space-2);
  }
</style>
