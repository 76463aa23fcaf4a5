import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default of one second is too short for a disk or a process on a busy machine.
    expect: { poll: { timeout: 30_000 } },
    // The default leaves one core idle, which on a machine with two is half of it.
    maxWorkers: '100%',
    coverage: {
      // The browser flows cover the page, and they are not counted here.
      include: ['{core,main}/**/*.ts'],
      reporter: ['text-summary', 'html'],
      reportOnFailure: true,
    },
  },
})
