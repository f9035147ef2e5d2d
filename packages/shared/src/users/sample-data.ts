import type { NewUser, Role, Status } from './schemas';
import { fold } from '../records/folding';

export type SampleUser = NewUser & { createdAt: string };

const GIVEN_NAMES = `Aaliyah Amara Anders Beatriz Björn Camille Chidi Dalia Dmitri Elena Farah Felix
  Grace Hana Hugo Imani Isaac Jonas Kavya Kenji Leila Lucía Malik Marta Mateo Nadia Noor Oskar Priya
  Quentin Rafael Rosa Samir Sofia Tariq Thea Uma Viktor Wanjiru Yusuf Zoë`.split(/\s+/);

const FAMILY_NAMES =
  `Abara Almeida Bergström Brandt Castillo Chaudhry Dubois Eriksen Fontaine García
  Haddad Horvat Ibrahim Iyer Jansen Kaplan Kowalski Lindqvist Mbeki Moreau Müller Nakamura Novak
  Okafor Petrov Quiroga Rahman Rossi Santos Silva Tanaka Thornton Usman Vargas Weber Yilmaz
  Zhang`.split(/\s+/);

/** Names that test searching, sorting and layout, with the start of their email address. */
const UNUSUAL_NAMES = [
  ['Émile Rousseau', 'e.rousseau'],
  ['Łukasz Wiśniewski', 'l.wisniewski'],
  ['Иван Соколов', 'i.sokolov'],
  ['Νίκος Παπαδόπουλος', 'n.papadopoulos'],
  ['山田 さくら', 's.yamada'],
  ['王秀英', 'x.wang'],
  ['김민준', 'm.kim'],
  ['Siobhán O’Neill', 's.oneill'],
  ['Søren Weiß', 's.w'],
  ['Nguyễn Thị Hương', 'h.nguyen'],
  ['Sam Taylor', 'sam.taylor'],
  ['Sam Taylor', 'sam.taylor.2'],
  [
    'Maximiliana Theodora Wilhelmina Featherstonehaugh-Cholmondeley de la Cruz y Montenegro',
    'maximiliana.featherstonehaugh-cholmondeley',
  ],
] as const;

const BIOS = [
  'Looks after the spring catalogue.',
  'Answers the support inbox on weekdays.',
  'Photographs every product before it goes on sale.',
  'Runs the stock count.\nAsk before moving any shelves.',
];

// Repeats make the common values common.
const ROLE_MIX: Role[] = ['admin', 'editor', 'editor', 'viewer', 'viewer', 'viewer', 'viewer'];
const STATUS_MIX: Status[] = ['active', 'active', 'active', 'active', 'invited', 'suspended'];

const FIRST_DAY = Date.UTC(2023, 0, 9, 9);
const DAY = 24 * 60 * 60 * 1000;

/** An evenly spread number below `limit`, always the same for one user and one trait. */
function roll(index: number, trait: number, limit: number): number {
  let bits = Math.imul(index * 16 + trait + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return ((bits ^ (bits >>> 13)) >>> 0) % limit;
}

// A remainder of the length is always an index of the list.
const cycle = <Item>(items: readonly Item[], index: number): Item => items[index % items.length]!;

/** An invented user. The same index gives the same user, and no two share an email address. */
export function generateUser(index: number): SampleUser {
  // The lists' lengths share no factor, so every pair comes up before one repeats.
  const name = `${cycle(GIVEN_NAMES, index)} ${cycle(FAMILY_NAMES, index * 7)}`;
  const round = Math.floor(index / (GIVEN_NAMES.length * FAMILY_NAMES.length));
  const inches = roll(index, 0, 5) === 0;
  return {
    name,
    email: `${fold(name).replace(' ', '.')}${round || ''}@example.com`,
    role: cycle(ROLE_MIX, roll(index, 1, ROLE_MIX.length)),
    status: cycle(STATUS_MIX, roll(index, 2, STATUS_MIX.length)),
    gender: cycle(['female', 'male', 'other', 'undisclosed'] as const, roll(index, 3, 4)),
    age: 18 + roll(index, 4, 55),
    height: inches ? 60 + roll(index, 5, 17) : 152 + roll(index, 5, 44),
    heightUnit: inches ? 'in' : 'cm',
    bio: BIOS[roll(index, 6, BIOS.length + 2)] ?? null,
    createdAt: new Date(FIRST_DAY + roll(index, 7, 900) * DAY).toISOString(),
  };
}

export function sampleUsers(): SampleUser[] {
  return Array.from({ length: 240 }, (_, index) => {
    const user = generateUser(index);
    const unusual = UNUSUAL_NAMES[index];
    return unusual ? { ...user, name: unusual[0], email: `${unusual[1]}@example.com` } : user;
  });
}
