const { availableParallelism } = require('node:os');

module.exports = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '__tests__/tsconfig.json' }] },
  moduleNameMapper: { '^plainql$': '<rootDir>/src', '^plainql/(\\w+)$': '<rootDir>/src/$1' },
  modulePathIgnorePatterns: [
    '<rootDir>/__tests__/servers/',
    '<rootDir>/examples/forms/',
    '<rootDir>/examples/playground/',
    '<rootDir>/examples/tables/',
  ],
  // By default jest leaves one core idle, which on two cores is half the machine.
  maxWorkers: availableParallelism(),
  testSequencer: '<rootDir>/__tests__/support/SlowFirst.cjs',
  // The timeout is there to end a hang. On a busy machine, a sound test takes many times as long as usual.
  testTimeout: 120_000,
};
