export const dataUseCases = {}
