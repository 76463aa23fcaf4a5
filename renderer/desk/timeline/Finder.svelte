<!-- @component Finds a machine or an order, wherever and whenever it is. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { call } from '../../shared/client'
  import { jobName } from '../../shared/job-name'
  import { query } from '../../shared/query.svelte'
  import { matchesOf } from '../../today/intake/matches'
  import Suggestions from '../../today/intake/Suggestions.svelte'
  import { onCommands } from '../../today/keys'

  interface Props {
    machines: string[]
    onmachine: (name: string) => void
    onorder: (job: number) => void
  }
  let { machines, onmachine, onorder }: Props = $props()

  const id = $props.id()
  let text = $state('')
  /** The steps down the list that the arrow keys have asked for, which may be before the list has come. */
  let steps = $state(0)
  let input: HTMLInputElement
  const search = $derived(text.trim())

  const answer = query(async () => {
    const asked = search
    if (!asked) return undefined
    const named = matchesOf(machines, asked)
      .slice(0, 3)
      .map((name) => ({ name, go: () => onmachine(name) }))
    const orders = await call('clock.find', { search: asked })
    const all = [...named, ...orders.map((order) => ({ name: jobName(order), go: () => onorder(order.job) }))]
    return { asked, found: all.slice(0, 10) }
  })
  const found = $derived(search ? (answer.value?.found ?? []) : [])

  const active = $derived(found.length && ((steps % found.length) + found.length) % found.length)

  /** A quick typist presses Enter before the answer to the last letter has come. That waits for it. */
  let hasEntered = $state(false)

  function pick(index: number): void {
    if (!found[index]) return
    found[index].go()
    text = ''
  }

  $effect(() => {
    if (!hasEntered || (search && answer.value?.asked !== search)) return
    hasEntered = false
    untrack(() => pick(active))
  })

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event
    if (key === 'ArrowDown' || key === 'ArrowUp') steps += key === 'ArrowDown' ? 1 : -1
    else if (key === 'Enter') hasEntered = true
    else if (key === 'Escape') input.blur()
    else return
    event.preventDefault()
  }
</script>

<svelte:window onkeydown={onCommands({ f: () => input.focus() })} />

<div class="finder small">
  <input
    role="combobox"
    aria-label="Find an order or machine"
    placeholder="Find an order or machine"
    aria-autocomplete="list"
    aria-expanded={found.length > 0}
    aria-controls={id}
    aria-activedescendant={found.length ? `${id}-${active}` : undefined}
    maxlength="200"
    autocomplete="off"
    spellcheck="false"
    bind:this={input}
    bind:value={text}
    {onkeydown}
    oninput={() => ([steps, hasEntered] = [0, false])}
    onblur={() => (text = '')}
  />
  <Suggestions {id} choices={found.map(({ name }) => name)} {active} onpick={pick} />
  <span class="muted" role="status">{search && answer.value?.found.length === 0 ? 'Nothing found' : ''}</span>
</div>

<style>
  .finder {
    --suggestions: 24rem;
    position: relative;
    z-index: 5;
  }

  input {
    width: 12.5rem;
    min-height: 1.625rem;
    padding-block: 0;
  }

  span {
    position: absolute;
    top: 0.2rem;
    left: calc(100% + var(--space-2));
    background: var(--surface);
    white-space: nowrap;
  }
</style>
