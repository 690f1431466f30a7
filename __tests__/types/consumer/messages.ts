// Each error here must be short, and have its text on its first line.
import { EnumType, fragment, typed, variable, type Variables } from 'plainql';
import type {
  $CreateCommitOnBranchInput,
  $CreateRepositoryRulesetInput,
  Schema as GitHub,
} from './github.schema.js';
import type { $Where, Schema } from './schema.js';

const check = typed<Schema>();
const github = typed<GitHub>();
declare const flag: boolean;

// A query that is passed by name

const page = {
  query: {
    repository: {
      __args: { owner: variable('String!'), name: variable('String!') },
      description: true,
      issues: {
        __args: { first: 25, states: [new EnumType('OPEN')] },
        pageInfo: { hasNextPage: true, endCursor: true },
        nodes: { number: true, title: true, comments: { nodes: { body: true, author: { lgoin: true } } } },
      },
    },
  },
} as const;
// error: Actor has no field lgoin, at query.repository.issues.nodes.comments.nodes.author.lgoin
github(page);

const widened = { query: { boats: { id: true, nmae: true } } };
// error: Boat has no field nmae, at query.boats.nmae
check(widened);

const root = { qurey: { count: true } };
// error: qurey is no operation
check(root);

const two = { query: { boats: { nmae: true, gird: true } } };
// error: Boat has no field gird, at query.boats.gird
check(two);

const lacking = { query: { boat: { id: true } } };
// error: boat needs the argument id, at query.boat
check(lacking);

const wrongValue = { query: { boats: { __args: { limit: '5' }, id: true } } };
// error: Expected Int, at query.boats.__args.limit
check(wrongValue);

const wrongEnum = { query: { boats: { __args: { rigs: [new EnumType('YAWL')] }, id: true } } };
// error: Rig has no value YAWL, at query.boats.__args.rigs
check(wrongEnum);

const inFilter = { query: { boats: { __args: { where: { and: [{ not: { nmae: 'a' } }] } }, id: true } } };
// error: Where has no field nmae, at query.boats.__args.where...nmae
check(inFilter);

const inBranch = { query: { vessels: { __on: [{ id: true }, { __typeName: 'Raft', rig: true }] } } } as const;
// error: Raft has no field rig, at query.vessels.__on[1].rig
check(inBranch);

const wrongType = { query: { vessels: { __on: { __typeName: 'Rfat', id: true } } } } as const;
// error: Rfat is not allowed, at query.vessels.__on.__typeName
check(wrongType);

const switched = { query: { boats: { id: true, owner: flag && { aeg: true } } } };
// error: Person has no field aeg, at query.boats.owner.aeg
check(switched);

const bits = fragment('Bits', 'Boat', { owner: { aeg: true } });
// error: Person has no field aeg, at owner.aeg
check(bits);

const right = { query: { count: true } };
// error: Boat has no field nmae, at query.boats.nmae
check(flag ? right : widened);

// A part that is passed by name

// error: Actor has no field lgoin, at query.repository.issues.nodes.comments.nodes.author.lgoin
github({ query: { viewer: { login: true }, repository: page.query.repository } });
// error: Person has no field aeg, at query.boats.__all_on[0].owner.aeg
check({ query: { boats: { __all_on: [bits] } } });
// error: Person has no field aeg, at query.boats.owner.aeg
check({ query: { boats: { name: true, ...switched.query.boats } } });
// error: Person has no field aeg, at query.boats.owner.aeg
check({ query: { boats: { owner: flag && { aeg: true } } } });

// The type of a variable's value as an argument

declare const where: $Where;
// error: Declare it as Input<Schema, 'Where'>, or pass it to variable()
check({ query: { boats: { __args: { where }, id: true } } });
// error: Declare it as Input<Schema, 'Where'>, or pass it to variable()
check({ query: { boats: { __args: { where: { and: [{ name: 'a' }, where] } }, id: true } } });
// error: Declare it as Input<Schema, 'Where'>, or pass it to variable()
check({ query: { boats: { __args: { where: { ...where, rig: null } }, id: true } } });

const filtered = { query: { boats: { __args: { where }, id: true } } };
// error: Declare it as Input<Schema, 'Where'>, or pass it to variable(), at query.boats.__args.where
check(filtered);

export const declared = check({ query: { __variables: { where: 'Where!' }, count: true } });
declare const values: Variables<typeof declared>;
// error: Declare it as Input<Schema, 'Where'>, or pass it to variable()
check({ query: { boats: { __args: values, id: true } } });

declare const ruleset: $CreateRepositoryRulesetInput;
// error: Declare it as Input<Schema, 'CreateRepositoryRulesetInput'>
github({ mutation: { createRepositoryRuleset: { __args: { input: ruleset }, clientMutationId: true } } });

declare const commit: $CreateCommitOnBranchInput;
github({ mutation: { createCommitOnBranch: { __args: { input: commit }, clientMutationId: true } } });

// A recursive type of the caller's own

interface Filter {
  and?: Filter[];
  not?: Filter;
  rig?: string;
}
declare const filter: Filter;
// error: Expected Rig. Write new EnumType(name), at query.boats.__args.where.rig
check({ query: { boats: { __args: { where: filter }, id: true } } });
