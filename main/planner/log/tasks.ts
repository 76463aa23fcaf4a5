export const logTasks = {}
