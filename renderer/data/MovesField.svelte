<script lang="ts">
  import CheckField from '../shared/CheckField.svelte'

  let { moves = $bindable() }: { moves: boolean } = $props()
</script>

<CheckField
  label="Let waiting jobs change machine"
  hint="Plans have more room, but a job’s machine is not certain until it starts."
  bind:checked={moves}
/>
