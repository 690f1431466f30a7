const { availableParallelism } = require('node:os');

module.exports = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '__tests__/tsconfig.json' }] },
  moduleNameMapper: { '^plainql$': '<rootDir>/src', '^plainql/(\\w+)$': '<rootDir>/src/$1' },
  modulePathIgnorePatterns: [
    '<rootDir>/__tests__/servers/',
    '<rootDir>/examples/playground/',
    '<rootDir>/examples/tables/',
  ],
  // By default jest leaves one core idle, which on two cores is half the machine.
  maxWorkers: availableParallelism(),
  testTimeout: 20_000,
};
