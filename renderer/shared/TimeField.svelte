<!-- @component A time that is typed in a few keys. What it was taken for stands under it. -->
<script lang="ts">
  import Field from './Field.svelte'
  import { capitalised } from './format'
  import { readTypedTime, type TimeContext } from './typed-time'
  import { DAY, formatDueDate, formatWall } from './wall-time'

  interface Props extends TimeContext {
    label: string
    /** Null while the field is empty or cannot be read. In the second case its form will not submit. */
    value: number | null
    /** What an empty field means. */
    placeholder?: string
    /** Shown until there is a time. */
    hint?: string
  }
  let { label, value = $bindable(), placeholder, hint, now, look, endOfDay }: Props = $props()

  const examples = $derived(look === 'back' ? '14:30, yesterday 16 or -20m' : '14:30, fri, tomorrow 9 or +2h')
  let typed = $state({ text: '', value: null as number | null })
  const isDayEnd = $derived(endOfDay && value !== null && value % DAY === 0)

  // What was typed stays as it is, until the value is set from outside.
  const text = $derived.by(() => {
    if (typed.value === value) return typed.text
    if (value === null) return ''
    const written = new Date(1000 * (isDayEnd ? value - 1 : value)).toISOString()
    return written.slice(0, isDayEnd ? 10 : 16).replace('T', ' ')
  })
  const meaning = $derived(
    value === null
      ? (hint ?? `Such as ${examples}`)
      : capitalised((endOfDay ? formatDueDate : formatWall)(value)),
  )

  function read(next: string): void {
    typed = { text: next, value: readTypedTime(next, { now, look, endOfDay }) }
    value = typed.value
  }

  function validate(input: HTMLInputElement): void {
    input.setCustomValidity(value === null && text.trim() ? `Write a time such as ${examples}.` : '')
  }
</script>

<Field {label} hint={meaning}>
  <input
    autocomplete="off"
    spellcheck="false"
    {placeholder}
    onfocus={({ currentTarget }) => currentTarget.select()}
    bind:value={() => text, read}
    {@attach validate}
  />
</Field>
