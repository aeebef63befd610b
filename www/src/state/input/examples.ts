// The inputs in the Examples menu.
export const SAMPLE = "7 6\n2 5 7 10 14 15 17\n1 3 10 0\n1 7 12 7\n4 5 13 3\n4 7 10 1\n4 7 10 1\n1 5 11 2\n";

/** Each example by its name in the menu: its input, and a note that says what to notice in it. */
export const EXAMPLES: Record<string, { text: string; note: string }> = {
  "The problem's sample": {
    text: SAMPLE,
    note: "Truck 2 drives farther, and truck 3 uses more fuel per km. But truck 6 needs the largest tank.",
  },
  "Each refuel helps less": {
    text: "9 5\n1 5 8 14 17 21 28 30 37\n1 9 2 0\n1 9 2 1\n1 9 2 2\n1 9 2 3\n1 9 2 4\n",
    note: "These trucks drive the same route with 0 to 4 refuels. The first refuel saves 32 litres. The fourth saves only 4.",
  },
  "One long gap decides": {
    text: "8 4\n1 3 6 8 28 30 33 35\n1 4 9 1\n1 8 4 8\n5 8 12 0\n3 6 5 2\n",
    note: "There is no city in the 20 km from city 4 to 5. So more refuels would not help truck 4.",
  },
  "Three trucks tie": {
    text: "7 4\n10 20 30 40 50 60 70\n1 7 3 2\n1 4 2 0\n2 6 6 3\n3 7 2 1\n",
    note: "Three trucks need 60 litres. If only one of them gets more refuels, the answer stays the same.",
  },
  "A choice of stops": {
    text: "12 2\n1 13 15 17 20 22 25 27 30 32 35 38\n1 12 5 3\n2 12 4 2\n",
    note: "Truck 1 could make some of its stops earlier, with the same need. “Legs” names those cities.",
  },
  "A very uneven road": {
    text: "3 3\n1 2 1000000000\n1 2 1000000000 0\n1 3 1 1\n2 3 2 0\n",
    note: "Cities 1 and 2 are too close to tell apart. Choose “Even spacing” to see the 1 km that truck 1 drives.",
  },
  "Too large for a double": {
    text: "3 2\n1 400000000 1000000000\n1 3 999999999 0\n1 3 1000000000 1\n",
    note: "The type double cannot hold the answer's last digit. Try a tank of 999999998000000000.",
  },
};
