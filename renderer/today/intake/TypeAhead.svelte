<!-- @component A text field that suggests. Enter or Tab takes the suggestion; Esc keeps what was typed. -->
<script lang="ts">
  import Field from '../../shared/Field.svelte'
  import { matchesOf } from './matches'
  import Suggestions from './Suggestions.svelte'

  interface Props {
    label: string
    choices: readonly string[]
    value: string
    onpick: () => void
  }

  let { label, choices, value = $bindable(), onpick }: Props = $props()

  const id = $props.id()
  let open = $state(false)
  let active = $state(0)
  const matches = $derived(open ? matchesOf(choices, value).slice(0, 8) : [])
  let input: HTMLInputElement

  function pick(choice: string): void {
    value = choice
    open = false
    onpick()
  }

  function focusNextField(): void {
    const fields = [...(input.form?.querySelectorAll('input') ?? [])]
    fields[fields.indexOf(input) + 1]?.focus()
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event
    if (event.isComposing) return
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      active = matches.length ? (active + (key === 'ArrowDown' ? 1 : matches.length - 1)) % matches.length : 0
      open = true
    } else if (key === 'Escape' && matches.length) open = false
    else if (key === 'Enter' || key === 'Tab') {
      if (matches.length) pick(matches[active] ?? matches[0])
      if (key === 'Tab') return
      if (value.trim()) focusNextField()
    } else return
    event.preventDefault()
  }
</script>

<div class="type-ahead">
  <Field {label}>
    <input
      role="combobox"
      aria-autocomplete="list"
      aria-expanded={matches.length > 0}
      aria-controls={id}
      aria-activedescendant={matches.length ? `${id}-${active}` : undefined}
      required
      maxlength="200"
      spellcheck="false"
      bind:this={input}
      bind:value
      {onkeydown}
      oninput={() => ([open, active] = [value.trim() !== '', 0])}
      onclick={() => ([open, active] = [true, 0])}
      onblur={() => (open = false)}
    />
  </Field>
  <Suggestions
    {id}
    choices={matches}
    {active}
    onpick={(index) => {
      pick(matches[index])
      focusNextField()
    }}
  />
</div>

<style>
  .type-ahead {
    position: relative;
  }
</style>
