specVersion: 1.2.0
schema:
  file: schema.graphql
dataSources:
  - kind: ethereum
    name: Shop
    network: test
    source:
      address: '0x0000000000000000000000000000000000000001'
      abi: Shop
      startBlock: 1
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      file: mapping.wasm
      entities: []
      abis:
        - name: Shop
          file: abi.json
      blockHandlers:
        - handler: storeRows
          filter:
            kind: once
