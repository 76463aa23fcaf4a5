export const samplesUseCases = {}
