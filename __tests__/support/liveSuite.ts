import { awkwardSuite } from './live/awkwardSuite';
import { countSuite, type Counts } from './live/countSuite';
import { handWrittenSuite, type HandWritten } from './live/handWrittenSuite';
import { Shop, type ShopSetup } from './live/Shop';
import { valueSuite } from './live/valueSuite';
import { viewSuite, type Abilities } from './live/viewSuite';

type Setup = ShopSetup & Abilities & { counts?: Counts; byHand?: HandWritten };

/** Holds a real server, one of those in __tests__/servers, to `matches`. */
export function liveSuite(name: string, setup: Setup) {
  const shop = new Shop(name, setup);
  // The first run installs the server.
  jest.setTimeout(900_000);
  beforeAll(() => shop.start());
  afterAll(() => shop.server?.stop());

  describe("lists from the server's own schema", () => {
    viewSuite(shop, setup);
    valueSuite(shop, setup);
  });

  const { awkward, counts, byHand } = setup;
  if (counts) describe('counts of related rows', () => countSuite(shop, counts));
  if (awkward) describe('awkward tables', () => awkwardSuite(shop, awkward));
  if (byHand) describe('fields and a dialect that are written by hand', () => handWrittenSuite(shop, byHand));
  return shop;
}
