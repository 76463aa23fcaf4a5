export const trainingTasks = {}
