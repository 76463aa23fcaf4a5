export const samplesTasks = {}
