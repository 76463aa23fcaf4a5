export const importingTasks = {}
