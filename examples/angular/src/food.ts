export const food = {
  id: 'food',
  name: 'Food',
  children: [
    {
      id: 'fruit',
      name: 'Fruit',
      children: [
        { id: 'apple', name: 'Apple', value: 25 },
        { id: 'lime', name: 'Lime', value: 20 },
      ],
    },
    {
      id: 'veg',
      name: 'Vegetables',
      children: [
        { id: 'leek', name: 'Leek', value: 24 },
        { id: 'kale', name: 'Kale', value: 16 },
      ],
    },
  ],
};
