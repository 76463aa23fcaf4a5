export const trainingUseCases = {}
