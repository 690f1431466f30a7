// Compiled in both decorator modes. The base comes first and has no class decorator, which is the hardest start.
import { entity, select, SelectionField, SelectionType, type Entity } from 'plainql/model';

abstract class Stored {
  @SelectionField() id?: string;

  constructor() {
    throw new Error('No constructor may run');
  }
}

@SelectionType('Profile')
class Profile {
  @SelectionField() nick?: string;
  undecorated?: string;

  private constructor() {}
}

@SelectionType('Person')
class Person extends Stored {
  @SelectionField() name?: string;
  @SelectionField({ include: 'isAdmin' }) secret?: string;
  @SelectionField(() => Profile, { skip: (conditions: { brief?: boolean }) => conditions.brief })
  profile?: Profile;
  @SelectionField(() => Article) articles?: Article[];
}

@SelectionType('Article', { default: { relations: { author: true } } })
class Article extends Stored {
  @SelectionField({ skip: (conditions) => conditions.brief }) title?: string;
  @SelectionField(() => Person) author?: Person;
}

@SelectionType('Admin', { default: { relations: { profile: true } } })
class Admin extends Person {
  @SelectionField() override secret?: string = undefined;
  @SelectionField() accessor level = 1;
}

class Owner extends Admin {}

// The same again, without decorators.
const Profile2 = entity('Profile', { nick: true });
const Person2 = entity('Person', {
  id: true,
  name: true,
  secret: { include: 'isAdmin' },
  profile: { type: () => Profile2, skip: (conditions) => conditions.brief },
  articles: () => Article2,
});
const Article2 = entity(
  'Article',
  { id: true, title: { skip: 'brief' }, author: () => Person2 },
  { default: { relations: { author: true } } },
);

export const Tree = entity('Tree', { id: true, parent: () => Tree, root: { type: () => Tree } });
const Guest = entity('Guest', { secret: false, host: () => Person }, { extends: Person });

@SelectionType('Leaf')
class Leaf extends Tree {
  @SelectionField() get colour() {
    return 'green';
  }
}

export const selections = (person: Entity, article: Entity) => ({
  person: select(person, {
    relations: { profile: true, articles: { __args: { first: 1 }, author: false } },
    conditions: { isAdmin: true },
  }),
  article: select(article),
  brief: select(article, { relations: { author: { profile: true } }, conditions: { brief: true } }),
});

export const decorated = selections(Person, Article);
export const plain = selections(Person2, Article2);
export const family = {
  profile: select(Profile),
  person: select(Person),
  admin: select(Admin),
  owner: select(Owner),
  guest: select(Guest, { relations: { host: true }, conditions: { isAdmin: true } }),
  leaf: select(Leaf, { relations: { parent: true } }),
};
export { Person };
