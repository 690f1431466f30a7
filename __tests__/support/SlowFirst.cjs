const Sequencer = require('@jest/test-sequencer').default;

const SLOW =
  /(filter.(postgraphile|jsonGraphqlServer|everyRowOnce)|verify.\w+|types.types|compat.sameBytes|compose.properties)\.test\.ts$/;

/** On a first run, jest starts with the longest files. A short file that is slow would then end the run on one core. */
module.exports = class SlowFirst extends Sequencer {
  async sort(tests) {
    const sorted = await super.sort(tests);
    return [
      ...sorted.filter(({ path }) => SLOW.test(path)),
      ...sorted.filter(({ path }) => !SLOW.test(path)),
    ];
  }
};
