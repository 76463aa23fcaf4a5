export const todayUseCases = {}
