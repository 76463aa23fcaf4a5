<!-- @component Takes orders in, typed or from the queue, and keeps the focus where the next key is needed. -->
<script lang="ts">
  import { tick } from 'svelte'
  import TypeTimesDialog from '../../data/TypeTimesDialog.svelte'
  import { call } from '../../shared/client'
  import { messageOf } from '../../shared/message'
  import Notice from '../../shared/Notice.svelte'
  import { query } from '../../shared/query.svelte'
  import { useShell } from '../../shared/shell'
  import { onCommands } from '../../today/keys'
  import type { ClockView, OrderEntry, Proposal, ShownProposal } from '../types'
  import OrderCard from './OrderCard.svelte'
  import OrderForm from './OrderForm.svelte'
  import OrderQueue from './OrderQueue.svelte'

  interface Props {
    view: ClockView
    onpreview: (proposal?: ShownProposal) => void
    /** The planner has turned to an order that is not placed yet. */
    onask: () => void
    /** An order that was typed has been assigned. */
    onassigned: (job: number) => void
    /** The planner wants to see how promises were kept. */
    onrecord: () => void
  }
  let { view, onpreview, onask, onassigned, onrecord }: Props = $props()

  /** Without an entry, it is about the queue's first order. Its request makes accepting twice assign once. */
  interface Question {
    entry?: OrderEntry
    options?: (number | null)[]
    /** Whether the promise is to become the order's due time. */
    promise?: boolean
    request?: string
    takesFocus?: boolean
  }
  interface Answer {
    question: Question
    request: string
    proposal?: Proposal | null
    error?: string
  }

  /** A pause in typing, after which the order is tried. */
  const TYPING_MS = 150

  const shell = useShell()
  const types = query(() => call('today.types'))
  const now = $derived(view.now)
  let question = $state.raw<Question>({ takesFocus: true })
  let unknownType = $state.raw<{ type: string; entry: OrderEntry }>()
  let committing = $state.raw<Answer>()
  let focused: Question | undefined
  let typing: ReturnType<typeof setTimeout> | undefined
  let form = $state<OrderForm>()
  let card = $state<OrderCard>()

  const asked = query(async (): Promise<Answer> => {
    void now
    const { entry, options, promise, request = crypto.randomUUID() } = question
    const answer = { question, request }
    return (entry ? call('clock.propose', { entry, options, promise }) : call('clock.proposeNext')).then(
      (proposal) => ({ ...answer, proposal }),
      (failure) => ({ ...answer, error: messageOf(failure) }),
    )
  })
  const answer = $derived(committing ?? asked.value)

  $effect(() =>
    onpreview(
      answer?.proposal ? { ...answer.proposal, isAsked: answer.question.entry !== undefined } : undefined,
    ),
  )

  $effect(() => {
    if (answer?.question !== question || !types.value) return
    const wasAsked = question.takesFocus && focused !== question
    focused = question
    if (wasAsked) void tick().then(focusNext)
    // A queued order that was asked about may have been assigned or removed by other means.
    if (answer.error && question.entry?.kind === 'queued') {
      shell.toast(answer.error, { tone: 'warn' })
      question = {}
    }
  })

  function focusNext(): void {
    ;(card ?? form)?.focus()
  }

  function ask(entry?: OrderEntry, takesFocus = true, choices?: Pick<Question, 'options' | 'promise'>): void {
    clearTimeout(typing)
    typing = undefined
    if (entry) onask()
    question = { entry, ...choices, takesFocus, request: entry && crypto.randomUUID() }
  }

  function edited(entry?: OrderEntry): void {
    // An answer that is still on its way must not take the focus from someone who is typing.
    focused = question
    clearTimeout(typing)
    typing = entry || question.entry ? setTimeout(() => ask(entry, false), TYPING_MS) : undefined
  }

  function pick(step: number, option: number): void {
    if (!answer?.proposal) return
    const { entry, steps } = answer.proposal
    ask(entry, false, {
      options: steps.map((_, at) => (at === step ? option : (question.options?.[at] ?? null))),
      promise: question.promise,
    })
  }

  function setPromise(promise: boolean): void {
    if (typing || answer?.question !== question || !answer.proposal) return
    ask(answer.proposal.entry, true, { options: question.options, promise })
  }

  async function accept(reason: string): Promise<void> {
    // Only what the card shows may be accepted, so an answer to an older question is not.
    if (committing || typing || !answer?.proposal || answer.question !== question) return
    committing = answer
    const { request, proposal } = answer
    const { entry, token } = proposal
    const assigned = await shell.attempt(() =>
      call('clock.assign', {
        request,
        entry,
        token,
        options: question.options,
        promise: question.promise,
        reason,
      }),
    )
    committing = undefined
    if (!assigned) return asked.refresh()
    ask(undefined, entry.kind === 'queued')
    if (entry.kind === 'queued') return
    onassigned(assigned.job)
    await form?.clear()
  }

  function back(): void {
    const { entry, options, promise } = question
    if (options || promise) return ask(entry)
    if (!entry) return (document.activeElement as HTMLElement).blur()
    ask(undefined, entry.kind === 'queued')
    if (entry.kind !== 'queued') void form?.clear()
  }

  function timesGiven(saved: boolean): void {
    if (saved && unknownType) ask(unknownType.entry)
    unknownType = undefined
  }
</script>

<svelte:window onkeydown={onCommands({ n: () => form?.focus(), q: focusNext })} />

<div class="stack intake">
  {#if types.value}
    <OrderForm
      bind:this={form}
      {view}
      types={types.value}
      onedit={edited}
      onenter={ask}
      onunknown={(type, entry) => (unknownType = { type, entry })}
    />
  {/if}
  {#if answer?.error && answer.question === question}
    <Notice tone="bad">{answer.error}</Notice>
  {:else if answer?.proposal}
    <OrderCard
      bind:this={card}
      {view}
      proposal={answer.proposal}
      isQueued={answer.proposal.entry.kind === 'queued'}
      isOverridden={answer.question.options !== undefined}
      isStale={answer.question !== question}
      onpick={pick}
      onpromise={setPromise}
      {onrecord}
      onaccept={accept}
      onback={back}
    />
  {/if}
  <OrderQueue
    {view}
    types={types.value ?? []}
    onloaded={() => ask()}
    onpick={(job) => ask({ kind: 'queued', job })}
  />
</div>

{#if unknownType}<TypeTimesDialog type={unknownType.type} onclose={timesGiven} />{/if}

<style>
  .intake {
    position: relative;
    gap: var(--space-2);
    overflow-y: auto;
  }
</style>
