export const logUseCases = {}
