<script lang="ts">
  let { moves = $bindable() }: { moves: boolean } = $props()

  const id = $props.id()
</script>

<div>
  <input {id} type="checkbox" aria-describedby="{id}-hint" bind:checked={moves} />
  <label for={id}>Let waiting jobs change machine</label>
  <p id="{id}-hint" class="muted">
    Plans have more room, but a job’s machine is not certain until it starts.
  </p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 0 var(--space-2);
  }
  label {
    font-weight: 500;
  }
  p {
    grid-column: 2;
    font-size: var(--text-xs);
  }
</style>
