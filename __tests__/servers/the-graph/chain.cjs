// An Ethereum node with a few empty blocks, an hour apart. It also stands in for IPFS and Arweave, and has no files.
const { createServer } = require('node:http');
const { text } = require('node:stream/consumers');
const { listen } = require('../harness.cjs');

const LAST_BLOCK = 3;

const hex = (number, digits = 1) => `0x${number.toString(16).padStart(digits, '0')}`;
const hashOf = (number) => hex(number + 1, 64);

function blockAt(number) {
  if (number > LAST_BLOCK) return null;
  const roots = ['sha3Uncles', 'stateRoot', 'transactionsRoot', 'receiptsRoot', 'mixHash'];
  const counts = ['difficulty', 'totalDifficulty', 'gasLimit', 'gasUsed', 'size'];
  return {
    ...Object.fromEntries([...roots.map((key) => [key, hex(0, 64)]), ...counts.map((key) => [key, hex(0)])]),
    number: hex(number),
    hash: hashOf(number),
    parentHash: hashOf(number - 1),
    timestamp: hex(1_800_000_000 + number * 3600),
    miner: hex(0, 40),
    nonce: hex(0, 16),
    logsBloom: hex(0, 512),
    extraData: '0x',
    transactions: [],
    uncles: [],
  };
}

const METHODS = {
  net_version: () => '1',
  web3_clientVersion: () => 'test',
  eth_chainId: () => hex(1),
  eth_blockNumber: () => hex(LAST_BLOCK),
  eth_getBlockByNumber: (tag) => blockAt({ earliest: 0, latest: LAST_BLOCK }[tag] ?? Number(tag)),
  eth_getBlockByHash: (hash) => blockAt(Number(hash) - 1),
  eth_getBlockReceipts: () => [],
  eth_getLogs: () => [],
};

function answer({ id, method, params = [] }) {
  if (!METHODS[method])
    return { jsonrpc: '2.0', id, error: { code: -32601, message: `No method ${method}.` } };
  return { jsonrpc: '2.0', id, result: METHODS[method](...params) };
}

/** Gives the origin that it listens at. */
async function startChain() {
  const server = createServer(async (request, response) => {
    // The node does not start until IPFS has answered this.
    if (request.url === '/api/v0/version') return response.end('{}');
    if (request.url !== '/rpc') return response.writeHead(404).end();
    const call = JSON.parse(await text(request));
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(Array.isArray(call) ? call.map(answer) : answer(call)));
  });
  return new URL(await listen(server)).origin;
}

module.exports = { LAST_BLOCK, startChain };
