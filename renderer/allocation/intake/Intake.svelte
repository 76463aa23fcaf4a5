<!-- @component Takes jobs in, typed or from the queue, and keeps the focus where the next key is needed. -->
<script lang="ts">
  import { tick } from 'svelte'
  import TypeTimesDialog from '../../data/TypeTimesDialog.svelte'
  import { call } from '../../shared/client'
  import { messageOf } from '../../shared/message'
  import Notice from '../../shared/Notice.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import { onCommands } from '../../today/keys'
  import type { Entry, ProposedOption, AllocationProposal, View } from '../../today/types'
  import EntryForm from './EntryForm.svelte'
  import ProposalCard from './ProposalCard.svelte'
  import Queue from './Queue.svelte'

  let { view, onpreview }: { view: View; onpreview: (preview?: ProposedOption) => void } = $props()

  /** The request is made with the entry, so that accepting it twice assigns once. */
  interface Typed {
    entry: Entry
    request: string
  }

  interface Answer {
    typed?: Typed
    focusCalls: number
    request: string
    proposal?: AllocationProposal | null
    error?: string
  }

  const shell = useShell()
  const types = query(() => call('today.types'))
  let typed = $state.raw<Typed>()
  let unknownType = $state.raw<{ type: string; entry: Entry }>()
  let committing = $state.raw<Answer>()
  // Counts the requests for the focus. The first proposal that is asked for after one of them takes the
  // focus.
  let focusCalls = $state(1)
  let focusMet = 0
  let form = $state<EntryForm>()
  let card = $state<ProposalCard>()

  const asked = query(async (): Promise<Answer> => {
    const answer = { typed, focusCalls, request: typed?.request ?? crypto.randomUUID() }
    const proposing = typed ? call('today.propose', typed.entry) : call('today.proposeNext')
    return proposing.then(
      (proposal) => ({ ...answer, proposal }),
      (failure) => ({ ...answer, error: messageOf(failure) }),
    )
  })
  const answer = $derived(committing ?? (asked.value?.typed === typed ? asked.value : undefined))

  $effect(() => {
    if (!answer || !types.value) return
    // A field that had the focus may just have given way to another.
    const lost = answer.proposal && document.activeElement === document.body
    if (answer.focusCalls <= focusMet && !lost) return
    focusMet = answer.focusCalls
    void tick().then(focusNext)
  })

  function focusNext(): void {
    if (card) card.focus()
    else form?.focus()
  }

  function enter(entry: Entry): void {
    typed = { entry, request: crypto.randomUUID() }
    focusCalls++
  }

  /** An answer that is still on its way must not take the focus from someone who is typing. */
  function edited(): void {
    typed = undefined
    focusMet = focusCalls
  }

  async function accept(option: number | undefined, reason: string): Promise<void> {
    if (committing || !answer?.proposal) return
    committing = answer
    const { request, proposal } = answer
    const { entry, token } = proposal
    const assigned = await shell.attempt(() =>
      call('today.assign', { request, entry, token, option, reason }),
    )
    committing = undefined
    if (!assigned) return asked.refresh()
    if (entry.kind === 'queued') return
    typed = undefined
    await form?.clear()
  }

  function back(): void {
    if (!typed) return
    typed = undefined
    form?.focus()
  }

  function timesGiven(saved: boolean): void {
    if (saved && unknownType) enter(unknownType.entry)
    unknownType = undefined
  }
</script>

<svelte:window onkeydown={onCommands({ n: () => form?.focus(), q: focusNext })} />

<div class="stack intake" class:proposing={answer?.proposal}>
  {#if types.value}
    <EntryForm
      bind:this={form}
      {view}
      types={types.value}
      onenter={enter}
      onunknown={(type, entry) => (unknownType = { type, entry })}
      onedit={edited}
    />
  {/if}
  {#if answer?.error}
    <Notice tone="bad">{answer.error}</Notice>
  {:else if answer?.proposal}
    <ProposalCard
      bind:this={card}
      proposal={answer.proposal}
      onaccept={accept}
      onback={back}
      {onpreview}
      onlost={() => form?.focus()}
    />
  {/if}
  <Queue {view} types={types.value ?? []} onchanged={() => focusCalls++} />
</div>

{#if unknownType}<TypeTimesDialog type={unknownType.type} onclose={timesGiven} />{/if}

<style>
  .intake {
    --amounts-height: 12rem;
    position: relative;
    overflow-y: auto;
  }
  /* The runners-up need the room more. */
  .proposing {
    --amounts-height: 6.4rem;
  }
</style>
