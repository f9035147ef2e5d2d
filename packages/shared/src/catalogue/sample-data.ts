import type { Category, NewProduct } from './schemas';

/** Name and parent. A category's id is its place in the list, from 1. */
const CATEGORIES = [
  ['All products', null],
  ['Kitchen', 'All products'],
  ['Coffee and tea', 'Kitchen'],
  ['Brewers', 'Coffee and tea'],
  ['Grinders', 'Coffee and tea'],
  ['Cookware', 'Kitchen'],
  ['Pans', 'Cookware'],
  ['Baking', 'Cookware'],
  ['Tableware', 'Kitchen'],
  ['Office', 'All products'],
  ['Paper', 'Office'],
  ['Notebooks', 'Paper'],
  ['Cards', 'Paper'],
  ['Writing', 'Office'],
  ['Desk', 'Office'],
  ['Outdoors', 'All products'],
  ['Camping', 'Outdoors'],
  ['Shelter', 'Camping'],
  ['Camp cooking', 'Camping'],
  ['Cycling', 'Outdoors'],
  ['Garden', 'Outdoors'],
  ['Home', 'All products'],
  ['Lighting', 'Home'],
  ['Textiles', 'Home'],
  ['Storage', 'Home'],
] as const;

type CategoryName = (typeof CATEGORIES)[number][0];

/** By category, then by name: the price in cents, and the stock. */
const PRODUCTS: Partial<Record<CategoryName, Record<string, [number, number]>>> = {
  Brewers: {
    Cafetière: [2900, 24],
    'Moka pot': [3450, 18],
    'Pour-over cone': [1800, 40],
    'Glass teapot': [2650, 15],
  },
  Grinders: { 'Burr grinder': [8900, 12], 'Hand grinder': [4200, 20], 'Spice mill': [1550, 33] },
  Pans: {
    'Cast-iron skillet': [3900, 16],
    'Crêpe pan': [2750, 9],
    'Steel wok': [4400, 11],
    'Milk pan': [1995, 26],
  },
  Baking: {
    'Baking sheet': [1250, 48],
    'Bread tin': [1400, 30],
    'Rolling pin': [1100, 22],
    Apron: [2400, 35],
  },
  Tableware: {
    'Stoneware mug': [1200, 80],
    'Pasta bowl': [1600, 44],
    'Water carafe': [2100, 19],
    'Salad servers': [1350, 14],
  },
  Notebooks: {
    'Dotted notebook': [1200, 120],
    'Pocket notebook': [450, 200],
    Sketchbook: [1750, 37],
    'Weekly planner': [1900, 52],
  },
  Cards: { 'Greeting cards': [850, 64], 'Index cards': [325, 150], 'Postcard set': [700, 58] },
  Writing: {
    'Fountain pen': [5400, 8],
    'Ink bottle': [995, 41],
    'Mechanical pencil': [780, 95],
    'Brass sharpener': [640, 60],
  },
  Desk: {
    'Felt desk mat': [3200, 21],
    'Laptop stand': [4900, 13],
    'Letter tray': [1850, 27],
    'Oak bookends': [2800, 10],
  },
  Shelter: { 'Two-person tent': [18900, 6], 'Rain tarp': [4500, 17], Hammock: [5200, 0] },
  'Camp cooking': {
    'Camp stove': [6400, 1],
    'Enamel plate': [900, 70],
    'Vacuum flask': [2700, 38],
  },
  Cycling: {
    'Bicycle bell': [1500, 55],
    'Floor pump': [3600, 14],
    'Pannier bag': [7200, 7],
    'Repair kit': [1150, 66],
  },
  Garden: {
    'Hand trowel': [1300, 42],
    'Pruning shears': [2950, 23],
    'Watering can': [3100, 12],
    'Seed trays': [600, 90],
  },
  Lighting: { 'Desk lamp': [5900, 15], 'Paper lantern': [2200, 28], 'Beeswax candles': [1050, 75] },
  Textiles: { 'Wool blanket': [9800, 9], 'Linen napkins': [2300, 31], 'Tea towel': [800, 110] },
  Storage: {
    'Seagrass basket': [3300, 18],
    'Wall hooks': [1450, 47],
    'Shoe rack': [4600, 11],
    'Glass jars': [1700, 54],
    'Laundry bag': [1950, 29],
    'Cedar box': [3750, 16],
  },
};

const idOf = (name: string): number => CATEGORIES.findIndex(([each]) => each === name) + 1;

export const sampleCategories = (): Category[] =>
  CATEGORIES.map(([name, parent]) => ({ id: idOf(name), parentId: parent && idOf(parent), name }));

export const sampleProducts = (): NewProduct[] =>
  Object.entries(PRODUCTS).flatMap(([category, products]) =>
    Object.entries(products).map(([name, [price, stock]]) => ({
      name,
      categoryId: idOf(category),
      price,
      stock,
    })),
  );
