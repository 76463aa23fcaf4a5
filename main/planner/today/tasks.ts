export const todayTasks = {}
