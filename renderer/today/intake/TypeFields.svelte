<script lang="ts" module>
  import { nameKey } from '../../../core/problem/names'
  import type { CallOutput } from '../../shared/client'

  type Types = CallOutput<'today.types'>

  /** The type with run times that a typed name stands for. */
  export function knownType(types: Types, name: string): Types[number] | undefined {
    return types.find(({ type }) => nameKey(type) === nameKey(name))
  }
</script>

<script lang="ts">
  import AmountInput from '../../shared/AmountInput.svelte'
  import Field from '../../shared/Field.svelte'
  import { formatNumber } from '../../shared/format'
  import TypeAhead from './TypeAhead.svelte'

  interface Props {
    types: Types
    type: string
    quantity: number | null
    onpick: () => void
  }
  let { types, type = $bindable(), quantity = $bindable(), onpick }: Props = $props()

  const known = $derived(knownType(types, type))
</script>

<TypeAhead label="Type" choices={types.map(({ type }) => type)} bind:value={type} {onpick} />
<Field label="Quantity">
  <AmountInput placeholder={known && formatNumber(known.usualQuantity)} bind:value={quantity} />
</Field>
