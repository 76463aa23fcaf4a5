export const importingUseCases = {}
