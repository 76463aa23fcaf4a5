<!-- @component A family's name. It offers the known ones, and takes a new one too. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements'

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    value: string
    families: readonly string[]
  }

  let { value = $bindable(), families, ...rest }: Props = $props()

  const id = $props.id()
  /** A table has one of these a row, so each fills its list only when it is used. */
  let isUsed = $state(false)
</script>

<input list={id} maxlength="500" autocomplete="off" {...rest} bind:value onfocus={() => (isUsed = true)} />
<datalist {id}>
  {#if isUsed}{#each families as family (family)}<option value={family}></option>{/each}{/if}
</datalist>
