<!-- @component A field for an amount. A native number field would take a typed 1:30 for 130. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements'
  import { readTyped } from '../../core/words/typed-amount'
  import { formatNumber } from './format'

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    /** Null while the field is empty or cannot be read. In the second case its form will not submit. */
    value: number | null
    /** Takes 1:30 and 1h 30m too, and gives minutes. */
    time?: boolean
  }

  let { value = $bindable(), time = false, ...rest }: Props = $props()

  const comma = formatNumber(0.5).includes(',')
  let typed = $state('')

  function read(text: string): number | null {
    const amount = readTyped(text, time ? 'time' : 'number', comma ? 'comma' : 'point')
    return Number.isNaN(amount) ? null : amount
  }

  // What was typed stays as it is, until the value is set from outside.
  const text = $derived(read(typed) === value ? typed : String(value ?? '').replace('.', comma ? ',' : '.'))

  function validate(input: HTMLInputElement): void {
    const example = time ? 'a time such as 90, 1:30 or 1h 30m' : 'a number such as 12 or 7.5'
    input.setCustomValidity(value === null && text.trim() ? `Write ${example}.` : '')
  }
</script>

<input
  inputmode={time ? 'text' : 'decimal'}
  autocomplete="off"
  spellcheck="false"
  {...rest}
  bind:value={() => text, (next) => ([typed, value] = [next, read(next)])}
  {@attach validate}
/>
