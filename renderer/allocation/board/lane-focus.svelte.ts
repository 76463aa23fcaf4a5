/** What the board is showing in full. A long day's other jobs come joined into blocks. */
export const laneFocus = $state<{ machine?: string; search?: string }>({})
