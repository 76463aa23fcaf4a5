<!-- @component The list that drops from a combo box. Each choice's id is the list's, a dash and its index. -->
<script lang="ts">
  interface Props {
    id: string
    choices: readonly string[]
    active: number
    onpick: (index: number) => void
  }
  let { id, choices, active, onpick }: Props = $props()
</script>

<div {id} role="listbox" aria-label="Suggestions" hidden={choices.length === 0}>
  {#each choices as choice, index (index)}
    <div
      id="{id}-{index}"
      class="truncate"
      role="option"
      tabindex="-1"
      aria-selected={index === active}
      onmousedown={(event) => {
        event.preventDefault()
        onpick(index)
      }}
    >
      {choice}
    </div>
  {/each}
</div>

<style>
  [role='listbox'] {
    position: absolute;
    top: calc(100% + var(--space-1));
    z-index: 2;
    width: max-content;
    min-width: 100%;
    max-width: var(--suggestions, 12rem);
    padding: var(--space-1);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
  }
  [role='option'] {
    padding: var(--space-1) var(--space-2);
    border-radius: 4px;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--sunken);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
