<script lang="ts">
  import AmountInput from '../shared/AmountInput.svelte'
  import Field from '../shared/Field.svelte'

  let { value = $bindable(), hint }: { value: number | null; hint: string } = $props()
</script>

<Field label="Priority" {hint}>
  <AmountInput
    placeholder="1"
    title="An order of priority 3 counts as much as three ordinary ones."
    bind:value
  />
</Field>
